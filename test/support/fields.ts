import { formatPath } from '../../src/spec/scopes/values.ts';
import { diffOf } from './library.ts';

const PLAN = 'x-omnistrate-service-plan: { name: Shop }\n';
const indent = (text, by) => text.replace(/^(?=.)/gm, ' '.repeat(by));

/** A compose spec with a service for each entry. `top` stands above the services. */
export const composeOf = (services, top = '') =>
  `${PLAN}${top && `${top}\n`}services:\n${Object.entries(services)
    .map(([name, text]) => `  ${name}:\n${indent(text, 4)}\n`)
    .join('')}`;
export const db = (text, top) => composeOf({ db: text }, top);

export const planOf = (service, top = '') =>
  `name: Shop\ntenancyType: CUSTOM_TENANCY\n${top && `${top}\n`}services:\n  - name: app\n${indent(service, 4)}\n`;

const side = (value) => (value === undefined ? '∅' : typeof value === 'string' ? value : JSON.stringify(value));

/** Each change of a report's fields on one line. */
export const briefFields = ({ services }) =>
  services.flatMap(({ name = 'Plan', groups }) =>
    groups.flatMap(({ when, changes }) =>
      changes.map(({ kind, path, before, after }) => {
        const where = Object.values(when[0]).join();
        const sides = before === undefined && after === undefined ? kind : `${side(before)} → ${side(after)}`;
        return `${name} ${formatPath(path)}: ${sides}${where && ` in ${where}`}`;
      }),
    ),
  );

export const fieldChanges = async (base, head, options) => briefFields(await diffOf(base, head, options));
export const allChanges = ({ services }) => services.flatMap(({ groups }) => groups.flatMap(({ changes }) => changes));
export const originsOf = async (base, head) =>
  allChanges(await diffOf(base, head)).map(
    ({ origin }) => `${origin.file}:${origin.line}${origin.anchor ? ` &${origin.anchor}` : ''}`,
  );
