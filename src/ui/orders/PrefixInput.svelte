<script lang="ts">
  import { error } from '../../model/finding';
  import { isPrefix } from '../../model/identifiers/shipment-number';
  import ValueInput from '../parts/ValueInput.svelte';
  import { SETTING_CAPTIONS } from '../settings/captions';

  interface Props {
    prefix: string;
    /** The clerk has tried to go on, so an invalid prefix now shows its error. */
    isJudged: boolean;
    isRequired?: boolean;
  }
  let { prefix = $bindable(), isJudged, isRequired }: Props = $props();

  const { caption, help, shape } = SETTING_CAPTIONS.shipmentPrefix;
  const isWrong = $derived(isJudged && (isRequired || !!prefix) && !isPrefix(prefix));
</script>

<div
  class="fields"
  {@attach (box) => void (isRequired && setTimeout(() => box.querySelector('input')?.focus()))}
>
  <ValueInput
    id="shipment-prefix"
    field={{ caption, kind: 'code' }}
    value={prefix}
    findings={isWrong ? [error('', shape?.[1] ?? '')] : []}
    onvalue={(value) => (prefix = value)}
  />
  <p class="muted small">{help} {isRequired ? 'You are asked once.' : 'It can wait until you ship.'}</p>
</div>

<style>
  p {
    grid-column: 2 / -1;
    margin-top: 25px;
  }
  @media (max-width: 700px) {
    p {
      margin-top: 0;
    }
  }
</style>
