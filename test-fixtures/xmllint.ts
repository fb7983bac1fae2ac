import { spawnSync } from 'node:child_process';

export const noXmllint = spawnSync('xmllint', ['--version']).status !== 0;
