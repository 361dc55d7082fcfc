<!-- Where, when and how one line of a contract is delivered. -->
<script lang="ts">
  import type { Line } from '../../model/document/record';
  import type { Reading } from '../../model/fields/field';
  import { LINE_FIELDS } from '../../model/fields/line';
  import { AWARD_WORD_FIELDS, PACKAGING_CODE_FIELDS } from '../../model/fields/line-packaging';
  import { lineKey } from '../../model/library/ordered-lines';
  import Dialog from '../parts/Dialog.svelte';
  import ValueInput from '../parts/ValueInput.svelte';

  type Key = keyof typeof LINE_FIELDS;
  interface Props {
    line: Line;
    onvalue: (key: Key, value: string, also?: Reading['also']) => void;
    onclose: () => void;
  }
  const { line, onvalue, onclose }: Props = $props();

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

<Dialog title="Line {lineKey(line)} {line.noun}" width={800} {onclose}>
  <p class="muted small">What is blank here follows the contract's own terms.</p>
  {#each Object.entries(GROUPS) as [title, keys] (title)}
    <h3>{title}</h3>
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
</Dialog>
