import { tag } from '../../xml/write.js';
import type { Resource } from '../protocol/resource.js';
import { flatten } from './tree.js';

export const dimensionList: Resource = {
  method: 'GET',
  answer({ company, formats, query }) {
    const showHidden = query.flag('showhidden');
    const dimensions = [...company.dimensions.all].map(([name, { byCode }], i) => {
      const details = flatten([...byCode.values()], ({ value }) =>
        value.parent ? byCode.get(value.parent) : undefined,
      )
        .filter(({ node }) => showHidden || node.value.active !== false)
        .map(({ node: item, father, level, sort, endSort }) =>
          tag('DimensionDetail', [
            tag('Netvisorkey', item.key),
            tag('Name', item.name),
            ...(item.label ? [tag('Code', item.value.code), tag('Label', item.label)] : []),
            tag('IsHidden', formats.flag(item.value.active === false, 'True/False')),
            tag('Level', level),
            tag('Sort', sort),
            tag('EndSort', endSort),
            tag('FatherID', father?.key ?? 0),
          ]),
        );
      return tag('DimensionName', [
        tag('Netvisorkey', i + 1),
        tag('Name', name),
        tag('IsHidden', formats.flag(false, 'True/False')),
        tag('LinkType', 0),
        tag('DimensionDetails', details),
      ]);
    });
    return tag('DimensionNameList', dimensions);
  },
};
