<!-- Asks how the shop works. The usual answer is ticked, so going on costs no click. -->
<script lang="ts">
  import { SETTING_CAPTIONS } from '../settings/captions';
  import { settings } from '../shell/settings.svelte';

  interface Props {
    name: 'wawfRoute' | 'shippingLabelSource';
    question: string;
    answer: string;
    onanswer: () => void;
  }
  const { name, question, answer, onanswer }: Props = $props();

  function choose(value: unknown): void {
    onanswer();
    settings.change({ [name]: value });
  }
</script>

<fieldset>
  <legend>{question}</legend>
  {#each SETTING_CAPTIONS[name].choices ?? [] as [value, title] (value)}
    <label class="inline">
      <input type="radio" {name} checked={value === answer} onchange={() => choose(value)} />{title}
    </label>
  {/each}
</fieldset>

<style>
  fieldset {
    display: flex;
    flex-wrap: wrap;
    gap: 0 12px;
    min-width: 0;
    margin: 0;
    padding: 6px 9px 3px;
    border: 0;
    border-radius: var(--radius);
    background: var(--chosen);
  }
  legend {
    float: left;
    width: 100%;
    padding: 0;
  }
  label.inline {
    gap: 5px;
    min-height: 26px;
  }
</style>
