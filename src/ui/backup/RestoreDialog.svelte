<script lang="ts">
  import { SvelteMap } from 'svelte/reactivity';
  import { counted } from '../../model/values/text';
  import type { Backup } from '../../store/backup/contents';
  import { likelySide, type Plan, type Side } from '../../store/backup/plan';
  import { mergeBackup, replaceWithBackup } from '../../store/backup/restore';
  import Dialog from '../parts/Dialog.svelte';
  import { clockTime } from '../parts/clock-time';
  import { messages } from '../shell/messages.svelte';
  import { route } from '../shell/route.svelte';
  import { restoring, saveBackup } from './backup.svelte';
  import MergeConflict from './MergeConflict.svelte';

  const { name, backup, plan }: { name: string; backup: Backup; plan: Plan } = $props();

  const { rows } = $derived(backup);
  const revived = $derived(
    plan.same.filter(({ ours, theirs }) => ours.trashedAt && !theirs.trashedAt).length,
  );
  const holds = $derived([
    counted(rows.documents.length, 'document'),
    counted(rows.attachments.length, 'attachment'),
    ...(backup.isWhole
      ? [
          counted(rows.outbox.length, 'export'),
          counted(
            rows.addresses.length + rows.parts.length + rows.contracts.length,
            'library entry',
            'library entries',
          ),
          'the settings',
        ]
      : []),
  ]);
  const standing = $derived({
    'Not here, or in the trash': plan.added.length + revived,
    'The same here': plan.same.length - revived,
    'Changed later in the file': plan.newer.length,
    'Changed later here': plan.older.length,
    'In conflict': plan.conflicts.length,
    'Damaged in the file, so left as they are here': plan.damaged.length,
    'Only here': backup.isWhole ? plan.onlyHere : 0,
  });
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

<Dialog title="Restore {name}" width={600} onclose={close}>
  <p>Made on {clockTime(backup.createdAt)}. It holds {holds.join(', ')}.</p>
  <table>
    <thead><tr><th>Documents</th><th class="number">Count</th></tr></thead>
    <tbody>
      {#each Object.entries(standing).filter(([, count]) => count) as [what, count] (what)}<tr>
          <td>{what}</td><td class="number">{count}</td>
        </tr>{/each}
    </tbody>
  </table>
  {#if isReplacing}
    <p class="callout error">
      Everything in this browser gives way to the file{plan.onlyHere
        ? `, and ${counted(plan.onlyHere, 'document')} will be lost`
        : ''}. A document that the file has in another version keeps this browser's under Earlier versions.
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
    {#if plan.conflicts.length}
      <p class="callout warning">
        {counted(plan.conflicts.length, 'document')} may have been changed both here and on the other computer.
        Choose which version to use.
      </p>
      {#each plan.conflicts.slice(0, shown) as pair (pair)}
        <MergeConflict
          {pair}
          side={choices.get(pair.ours.id) ?? likelySide(pair)}
          onchoose={(side) => choices.set(pair.ours.id, side)}
        />
      {/each}
      {#if plan.conflicts.length > shown}
        <button onclick={() => (shown += PAGE)}>Show more ({plan.conflicts.length - shown} left)</button>
      {/if}
    {/if}
    <p class="muted">
      Merging adds what is missing, and changes no setting of a browser that is in use. A version that gives
      way is kept under Earlier versions on its document.
    </p>
    <div class="row">
      <button
        class="primary"
        data-first={plan.conflicts.length ? undefined : ''}
        disabled={isBusy}
        onclick={() => run((file) => mergeBackup(file, choices))}
      >
        Merge
      </button>
      {#if backup.isWhole}<button disabled={isBusy} onclick={() => (isReplacing = true)}>Replace</button>{/if}
    </div>
  {/if}
</Dialog>
