<script lang="ts">
  import { untrack } from 'svelte';
  import { SvelteMap } from 'svelte/reactivity';
  import { counted, joined, listed } from '../../model/values/text';
  import type { Backup } from '../../store/backup/contents';
  import { RECORD_KINDS } from '../../store/backup/kinds';
  import { wasDeletedSince, type Plan, type Side } from '../../store/backup/plan';
  import { mergeBackup, numbersTakenTwice, replaceWithBackup } from '../../store/backup/restore';
  import { clockTime } from '../parts/clock-time';
  import Dialog from '../parts/Dialog.svelte';
  import { messages } from '../shell/messages.svelte';
  import { route } from '../shell/route.svelte';
  import { restoring, saveBackup } from './backup.svelte';
  import MergeConflict from './MergeConflict.svelte';
  import PlanTable from './PlanTable.svelte';

  const { name, backup, plan }: { name: string; backup: Backup; plan: Plan } = $props();

  const { rows } = $derived(backup);
  const holds = $derived([
    ...RECORD_KINDS.map(({ name: kind, noun }) => counted(rows[kind].length, ...noun)),
    counted(rows.attachments.length, 'attachment'),
    counted(rows.outbox.length, 'export'),
    ...(backup.isWhole ? ['the settings'] : []),
  ]);
  const conflicts = $derived(plan.pairs.filter(({ standing }) => standing === 'conflict'));
  const enteredTwice = $derived(
    plan.pairs
      .filter(({ key }) => plan.entered.ours.has(key) && plan.entered.theirs.has(key))
      .map(({ kind, ours }) => kind.titleOf(ours)),
  );
  const deletedCount = $derived(plan.pairs.filter(wasDeletedSince).length);
  const lost = $derived(
    [...plan.onlyHere].flatMap(([{ noun }, count]) => (count ? counted(count, ...noun) : [])),
  );
  const happenings = (side: Side): string =>
    joined(
      [
        plan.events[side] > 0 && counted(plan.events[side], 'event'),
        plan.exports[side] > 0 && counted(plan.exports[side], 'WAWF entry', 'WAWF entries'),
      ],
      ' and ',
    );
  let revives = $state(untrack(() => plan.isOwn));

  const PAGE = 20;
  const choices = new SvelteMap<string, Side>();
  let shown = $state(PAGE);
  let isBusy = $state(false);
  let isReplacing = $state(false);

  const close = (): void => void (restoring.current = undefined);

  async function run(restore: (backup: Backup) => Promise<void>): Promise<void> {
    const file = name;
    isBusy = true;
    await restore(backup).finally(close);
    route.go('');
    messages.say(`${file} is restored.`);
  }
</script>

<Dialog title="Restore {name}" width={680} onclose={close}>
  <p>Made on {clockTime(backup.createdAt)}. It holds {listed(holds)}.</p>
  <PlanTable {plan} isWhole={backup.isWhole} />
  {#if happenings('theirs')}<p>Its histories have {happenings('theirs')} that are new here.</p>{/if}
  {#if isReplacing}
    <p class="callout error">
      Every record in this browser gives way to the file{lost.length
        ? `, and ${listed(lost)} will be lost`
        : ''}. One that the file has in another version keeps this browser's under Earlier versions.
      {#if happenings('ours')}The file lacks {happenings('ours')} of this browser's. Those stay, since they happened.{/if}
      {#if plan.entered.ours.size}What went into WAWF since then is not lost or changed: {counted(
          plan.entered.ours.size,
          'document',
        )}, with any order.{/if}
    </p>
    <div class="row">
      <button onclick={() => saveBackup()} {@attach (button) => button.focus()}>
        Back up this browser first
      </button>
      <button class="error" disabled={isBusy} onclick={() => run(replaceWithBackup)}>
        Replace everything
      </button>
    </div>
  {:else}
    {#await numbersTakenTwice(plan) then repeats}
      {#if repeats.length}
        <div class="callout warning" role="group" aria-label="Numbers taken twice">
          {#each repeats.slice(0, PAGE) as { what, number, order }, i (i)}<p>
              {what} number <strong>{number}</strong> of {order} was taken on both computers.
            </p>{/each}
          {#if repeats.length > PAGE}<p>And {repeats.length - PAGE} more.</p>{/if}
          <p>WAWF refuses a repeat. After merging, the list marks them: delete or renumber one of each.</p>
        </div>
      {/if}
    {/await}
    {#if enteredTwice.length}
      <p class="callout warning">
        {listed(enteredTwice.slice(0, PAGE))} went into WAWF from both computers. Check WAWF for a duplicate.
      </p>
    {/if}
    {#if deletedCount}
      <label class="inline">
        <input type="checkbox" bind:checked={revives} />Bring back the {counted(deletedCount, 'record')} that I
        deleted here
      </label>
    {/if}
    {#if conflicts.length}
      <p class="callout warning">
        {counted(conflicts.length, 'record')} may have been changed both here and on the other computer. Choose
        which version to use.
      </p>
      {#each conflicts.slice(0, shown) as pair (pair)}
        <MergeConflict
          {pair}
          side={choices.get(pair.name) ?? pair.likely}
          onchoose={(side) => choices.set(pair.name, side)}
        />
      {/each}
      {#if conflicts.length > shown}
        <button onclick={() => (shown += PAGE)}>Show more ({conflicts.length - shown} left)</button>
      {/if}
    {/if}
    <p class="muted">
      Merging adds what is missing, and changes no setting of a browser that is in use. A version that gives
      way is kept under Earlier versions on its record.
    </p>
    <div class="row">
      <button
        class="primary"
        data-first={conflicts.length ? undefined : ''}
        disabled={isBusy}
        onclick={() => run((file) => mergeBackup(file, { choices, revives }))}
      >
        Merge
      </button>
      {#if backup.isWhole}<button disabled={isBusy} onclick={() => (isReplacing = true)}>Replace</button>{/if}
    </div>
  {/if}
</Dialog>
