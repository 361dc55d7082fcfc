<script lang="ts">
  import { formatMoney, sum } from '../../model/values/decimal';
  import { HEADER_FIELDS, newRow } from '../../model/document/record';
  import { advanceRequested, grantLines, grantRequested, usesLine12 } from '../../model/requests/grant';
  import { columnName } from '../../model/requests/rows';
  import { useEditor } from '../editor/editor.svelte';
  import FieldInput from '../editor/FieldInput.svelte';
  import { elementId } from '../editor/field-navigation';
  import Icon from '../parts/Icon.svelte';
  import IconButton from '../parts/IconButton.svelte';
  import CarryForward from './CarryForward.svelte';
  import RowFindings from './RowFindings.svelte';

  const ADVANCE_LINES = { '12a': 'estimatedOutlays', '12b': 'cashOnHand' } as const;
  const editor = useEditor();
  const programs = $derived(editor.document.programs);
</script>

<section class="card stack" aria-label="Computation of amount">
  <h2>11. Computation of amount</h2>
  {#each programs.keys() as i (i)}
    <div class="row">
      <span>{columnName(i)}</span>
      <div class="grow">
        <FieldInput
          bare
          path="programs.{i}.name"
          label="Program {columnName(i)}"
          placeholder="Program, function or activity"
        />
      </div>
      <IconButton
        icon="close"
        label="Remove program {columnName(i)}"
        onclick={() => editor.remove('programs', i)}
      />
    </div>
  {/each}
  <div>
    <button
      id={elementId('programs')}
      class="quiet small"
      disabled={programs.length >= 3}
      onclick={() => editor.append('programs', [newRow('programs')])}
    >
      <Icon name="add" />Add a program
    </button>
  </div>
  <table class="computation" class:crowded={programs.length > 1}>
    <thead>
      <tr>
        <td></td>{#each programs.keys() as i (i)}<th class="number">
            {columnName(i)}
          </th>{/each}{#if programs.length > 1}<th class="number">Total</th>{/if}
      </tr>
    </thead>
    <tbody>
      {#each grantLines(editor.document) as { letter, caption, key, of } (caption)}
        <tr>
          <th scope="row">
            <span>{letter}</span>{caption}{#if key}<RowFindings
                paths={programs.map((_, i) => `programs.${i}.${key}`)}
              />{/if}
          </th>
          {#each programs as program, i (i)}
            <td class="number" data-label={columnName(i)}>
              {#if key}<FieldInput
                  bare
                  path="programs.{i}.{key}"
                  label="{caption} {columnName(i)}"
                />{:else}{formatMoney(of(program))}{/if}
            </td>
          {/each}
          {#if programs.length > 1}<td class="number" data-label="Total">
              {formatMoney(sum(programs.map(of)))}
            </td>{/if}
        </tr>
      {/each}
    </tbody>
  </table>
  <CarryForward />
</section>
{#if editor.document.paymentType === 'A' || usesLine12(editor.document)}
  <section class="card stack" aria-label="Alternate computation">
    <h2>12. Or, for an advance alone</h2>
    <table class="computation">
      <tbody>
        {#each Object.entries(ADVANCE_LINES) as [number, key] (key)}
          <tr>
            <th scope="row">
              <span>{number}</span>{HEADER_FIELDS[key].caption}<RowFindings paths={[key]} />
            </th><td><FieldInput bare path={key} /></td>
          </tr>
        {/each}
        <tr>
          <th scope="row"><span>12c</span>Amount requested (12a less 12b)</th><td class="number">
            {formatMoney(advanceRequested(editor.document))}
          </td>
        </tr>
      </tbody>
    </table>
  </section>
{/if}
<p class="callout row requested">
  <span class="grow">Amount requested</span><output aria-label="Amount requested">
    {formatMoney(grantRequested(editor.document))}
  </output>
</p>
