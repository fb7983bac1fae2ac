import { type Column, describeTables } from '@crossledger/warehouse';

export type EntitySet = ReturnType<typeof describeTables>[number];
export const ENTITY_SETS: readonly EntitySet[] = describeTables();

const DECIMAL = 'Type="Edm.Decimal" Precision="38" Scale="variable"';
const TYPES: Readonly<Record<Column['type'], string>> = {
  text: 'Type="Edm.String"',
  integer: 'Type="Edm.Int32"',
  boolean: 'Type="Edm.Boolean"',
  date: 'Type="Edm.Date"',
  amount: DECIMAL,
  decimal: DECIMAL,
};

/** A table's order starts with the date, which is no part of what identifies a row. */
export const keyOf = ({ key }: EntitySet): readonly string[] => key.filter((name) => name !== 'date');

function entityType(set: EntitySet): string {
  const key = keyOf(set);
  const properties = set.columns.map(
    ({ name, type }) => `<Property Name="${name}" ${TYPES[type]}${key.includes(name) ? ' Nullable="false"' : ''}/>`,
  );
  return `<EntityType Name="${set.name}"><Key>${key.map((name) => `<PropertyRef Name="${name}"/>`).join('')}</Key>\n${properties.join('\n')}</EntityType>`;
}

export const METADATA = `<?xml version="1.0" encoding="utf-8"?>
<edmx:Edmx Version="4.0" xmlns:edmx="http://docs.oasis-open.org/odata/ns/edmx"><edmx:DataServices>
<Schema Namespace="Crossledger" xmlns="http://docs.oasis-open.org/odata/ns/edm">
${ENTITY_SETS.map(entityType).join('\n')}
<EntityContainer Name="Ledger">
${ENTITY_SETS.map(({ name }) => `<EntitySet Name="${name}" EntityType="Crossledger.${name}"/>`).join('\n')}
</EntityContainer></Schema></edmx:DataServices></edmx:Edmx>
`;
