<script lang="ts">
  import type { Question } from '../../model/library/award-record';
  import PageLink from '../pages/PageLink.svelte';

  interface Props {
    question: Question;
    answer: number | undefined;
    onanswer: (answer: number) => void;
  }
  const { question, answer, onanswer }: Props = $props();
  const id = $props.id();
</script>

<div class="card stack" role="radiogroup" aria-labelledby={id}>
  <h2 {id}>{question.text}</h2>
  {#each question.options as { label, source }, i (i)}
    <label>
      <input type="radio" name={id} checked={answer === i} onchange={() => onanswer(i)} />
      <span class="grow">
        {label}
        {#if source}<span class="source mono muted small"><PageLink {source} />: {source.text}</span>{/if}
      </span>
    </label>
  {/each}
  {#if answer === undefined}<p class="muted small">
      Until you answer, {question.suggested === undefined
        ? 'it stays blank'
        : `it is answer ${question.suggested + 1}`}.
    </p>{/if}
</div>

<style>
  .card {
    gap: 6px;
    border-left: 3px solid var(--accent);
    overflow-wrap: anywhere;
  }
  label {
    display: flex;
    gap: 8px;
  }
  label input[type='radio'] {
    margin-top: 2px;
  }
  .source {
    display: block;
  }
  @media (pointer: coarse), (max-width: 700px) {
    label {
      align-items: center;
    }
    label input[type='radio'] {
      margin-top: 0;
    }
  }
</style>
