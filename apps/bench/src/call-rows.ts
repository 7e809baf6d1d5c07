import type { calls } from '../page/calls.ts';
import { interleave, type Lab } from './lab.ts';
import type { Row } from './report.ts';

type Calls = typeof calls;

export async function callRows({ inPage }: Lab): Promise<Row[]> {
  const call = <Method extends keyof Calls>(
    method: Method,
    argument: Parameters<Calls[Method]>[0],
  ) =>
    inPage((page) =>
      page.evaluate(
        async ([name, value]) => {
          const loaded = await window.bench.loadCalls();
          return (loaded[name] as (argument: unknown) => unknown)(value);
        },
        [method, argument] as [keyof Calls, unknown],
      ),
    ) as Promise<Awaited<ReturnType<Calls[Method]>>>;

  async function againstFloor(
    work: string,
    method: 'logCall' | 'cvarRead',
    target: number,
  ): Promise<Row> {
    const { tilde, floor } = await interleave(['tilde', 'floor'], async (name) => ({
      time: await call(method, name),
    }));
    return {
      work,
      unit: 'ns',
      tilde: tilde.time,
      others: { floor: floor.time },
      against: 'floor',
      target,
    };
  }

  const { tilde, fuzzysort, ufuzzy } = await interleave(['tilde', 'fuzzysort', 'ufuzzy'], (name) =>
    call('suggest', name),
  );
  const suggest = (work: string, key: 'first' | 'perKey', against: string, target: number): Row => {
    return {
      work,
      unit: 'ms',
      tilde: tilde[key],
      others: { fuzzysort: fuzzysort[key], uFuzzy: ufuzzy[key] },
      against,
      target,
    };
  };
  const cfg = await interleave([10_000, 100_000], async (statements) => ({
    time: await call('cfg', statements),
  }));

  const ways = ['template', 'specifiers', 'arguments', 'object', 'clone'] as const;
  const said = await interleave(ways, async (way) => ({ time: await call('message', way) }));
  const againstTemplate = (work: string, way: (typeof ways)[number]): Row => ({
    work,
    unit: 'ns',
    tilde: said[way].time,
    others: { 'a template string': said.template.time },
    against: 'a template string',
    target: 3,
  });
  const cold = await interleave([5000], async (cvars) => ({
    time: await call('coldStart', cvars),
  }));

  return [
    await againstFloor('One `log.info(string)`, console closed', 'logCall', 3),
    againstTemplate("`log.info('hit %s for %d', a, b)`", 'specifiers'),
    againstTemplate("`log.info('hit', a, b)`", 'arguments'),
    {
      work: 'Logging a small nested object',
      unit: 'ns',
      tilde: said.object.time,
      others: { '`structuredClone`': said.clone.time },
      against: '`structuredClone`',
      target: 0.5,
    },
    {
      work: '`createConsole` and 5,000 cvars, cold',
      unit: 'ms',
      tilde: cold[5000].time,
      others: {},
    },
    await againstFloor('One `cvar.value`', 'cvarRead', 2),
    suggest('Suggestions over 10,000 names, each key', 'perKey', 'uFuzzy', 1),
    suggest('Suggestions, first key', 'first', 'fuzzysort', 0.25),
    {
      work: 'A cfg of 100,000 statements',
      unit: 'ms',
      tilde: cfg[100_000].time,
      others: { '10,000': cfg[10_000].time },
      against: '10,000',
    },
  ];
}
