<!-- What to settle before orders ship: open questions, modifications not yet made, and the shipment prefix. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { SvelteMap } from 'svelte/reactivity';
  import { isPrefix } from '../../model/identifiers/shipment-number';
  import type { Question } from '../../model/library/award-record';
  import { orderTitle, type Contract } from '../../model/library/contracts';
  import { modificationName, openModification } from '../../model/library/modifications';
  import { openQuestions, withAnswer } from '../../model/library/questions';
  import { loadContract, updateContract } from '../../store/library/contracts';
  import AwardQuestion from '../award/AwardQuestion.svelte';
  import Dialog from '../parts/Dialog.svelte';
  import { settings } from '../shell/settings.svelte';
  import PrefixInput from './PrefixInput.svelte';
  import { lacksPrefix, shipNow, shipping, type ShipRequest } from './ship.svelte';

  const { requests }: { requests: ShipRequest[] } = $props();

  let orders = $state.raw<Contract[]>([]);
  let asksPrefix = $state(false);
  void untrack(async () => {
    const found = (await Promise.all(requests.map(({ id }) => loadContract(id)))).filter((order) => !!order);
    asksPrefix = (await Promise.all(found.map(lacksPrefix))).includes(true);
    orders = found;
  });

  const picks = new SvelteMap<Question, number>();
  let prefix = $state('');
  let isJudged = $state(false);
  const close = (): void => void (shipping.waiting = undefined);

  async function go(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    isJudged = true;
    if (asksPrefix && !isPrefix(prefix)) return document.getElementById('shipment-prefix')?.focus();
    if (asksPrefix) settings.change({ shipmentPrefix: prefix });
    const wanted = requests;
    const asked = orders;
    close();
    for (const order of asked)
      for (const question of openQuestions(order)) {
        const answer = picks.get(question) ?? question.suggested;
        if (answer !== undefined)
          await updateContract(order.id, (stored) => withAnswer(stored, question, answer));
      }
    await shipNow(wanted);
  }
</script>

{#if orders.length}
  <Dialog title={orders.length > 1 ? 'Before these ship' : 'Before it ships'} width={680} onclose={close}>
    <form class="stack" onsubmit={go}>
      {#each orders as order (order.id)}
        {@const modification = openModification(order)}
        {@const questions = openQuestions(order)}
        {#if modification || questions.length}<h3 class="mono">{orderTitle(order.terms)}</h3>{/if}
        {#if modification}
          <p class="callout warning">
            {modificationName(modification)} is still to be made, so the shipment would have the order's old values.
            <a href="#/orders/{order.id}" onclick={close}>Make its changes</a>
          </p>
        {/if}
        {#each questions as question (question)}
          <AwardQuestion
            {question}
            answer={picks.get(question) ?? question.suggested}
            onanswer={(answer) => picks.set(question, answer)}
          />
        {/each}
      {/each}
      {#if asksPrefix}<PrefixInput bind:prefix {isJudged} isRequired />{/if}
      <div><button class="primary" data-first={asksPrefix ? undefined : ''}>Ship</button></div>
    </form>
  </Dialog>
{/if}
