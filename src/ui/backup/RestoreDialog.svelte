<script lang="ts">
  import { counted } from '../../model/text';
  import type { Backup } from '../../store/backup/contents';
  import { mergeBackup, replaceWithBackup, type Plan } from '../../store/backup/restore';
  import Dialog from '../parts/Dialog.svelte';
  import { clockTime } from '../parts/times';
  import { messages } from '../shell/messages.svelte';
  import { route } from '../shell/route.svelte';
  import { restoring, saveBackup } from './backup.svelte';

  const { name, backup, plan }: { name: string; backup: Backup; plan: Plan } = $props();

  const { rows } = $derived(backup);
  const lost = $derived(plan.onlyHere + plan.older.length);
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
    'Not here, or in the trash': plan.added.length,
    'The same here': plan.same.length,
    'Changed later in the file': plan.newer.length,
    'Changed later here': plan.older.length,
    'Only here': backup.isWhole ? plan.onlyHere : 0,
  });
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
      Everything in this browser gives way to the file{lost
        ? `, and ${counted(lost, 'document')} or later changes will be lost`
        : ''}.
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
    <p class="muted">
      Merging adds what is missing. Of two versions of a document it keeps the later, and puts the other in
      the trash.
    </p>
    <div class="row">
      <button class="primary" data-first disabled={isBusy} onclick={() => run(mergeBackup)}>Merge</button>
      {#if backup.isWhole}<button disabled={isBusy} onclick={() => (isReplacing = true)}>Replace</button>{/if}
    </div>
  {/if}
</Dialog>
