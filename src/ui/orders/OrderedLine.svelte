<!-- Where, when and how one line of a contract is delivered. -->
<script lang="ts">
  import { lineKey } from '../../model/document/paths';
  import type { Line } from '../../model/document/record';
  import type { Reading } from '../../model/fields/field';
  import { LINE_FIELDS } from '../../model/fields/line';
  import { AWARD_WORD_FIELDS, PACKAGING_CODE_FIELDS } from '../../model/fields/line-packaging';
  import { useViewer } from '../pages/viewer.svelte';
  import Dialog from '../parts/Dialog.svelte';
  import IconButton from '../parts/IconButton.svelte';
  import ValueInput from '../parts/ValueInput.svelte';

  type Key = keyof typeof LINE_FIELDS;
  interface Props {
    line: Line;
    onvalue: (key: Key, value: string, also?: Reading['also']) => void;
    onclose: () => void;
  }
  const { line, onvalue, onclose }: Props = $props();

  const viewer = useViewer();
  const title = $derived(`Line ${lineKey(line)} ${line.noun}`);

  const GROUPS: Record<string, Key[]> = {
    Delivery: [
      'destination',
      'markFor',
      'dueDate',
      'inspectionPoint',
      'acceptancePoint',
      'fob',
      'inspectBy',
      'varianceOver',
      'varianceUnder',
      'isTest',
      'notGoods',
      'uiisRequired',
    ],
    Requisition: ['requisition', 'requiredDelivery', 'project', 'transportPriority'],
    Packaging: [
      'unitPack',
      'preservation',
      'intermediatePack',
      'specialMarking',
      ...(Object.keys(PACKAGING_CODE_FIELDS) as Key[]),
      'labelNote',
      'unitMeasure',
      'manufacturer',
      'shelfType',
      'shelfCode',
      'shelfMonths',
      'shelfEvent',
      'markingText',
    ],
    'The award also says': Object.keys(AWARD_WORD_FIELDS) as Key[],
  };
  const sizeOf = (key: Key): 'full' | 'wide' | undefined =>
    key === 'markingText' || key.startsWith('award')
      ? 'full'
      : LINE_FIELDS[key].kind === 'lines'
        ? 'wide'
        : undefined;
</script>

{#snippet fields()}
  <p class="muted small">What is blank here follows the contract's own terms.</p>
  {#each Object.entries(GROUPS) as [heading, keys] (heading)}
    <h3>{heading}</h3>
    <div class="fields">
      {#each keys as key (key)}
        <ValueInput
          id="ordered-{key}"
          field={LINE_FIELDS[key]}
          value={line[key]}
          size={sizeOf(key)}
          onvalue={(value, also) => onvalue(key, value, also)}
        />
      {/each}
    </div>
  {/each}
{/snippet}

<!-- A dialog would keep the clerk from the award's pages. -->
{#if viewer?.place}
  <section class="card stack" aria-label={title}>
    <div class="row">
      <h2 class="grow">{title}</h2>
      <IconButton icon="close" label="Close" onclick={onclose} />
    </div>
    {@render fields()}
  </section>
{:else}
  <Dialog {title} width={800} {onclose}>{@render fields()}</Dialog>
{/if}
