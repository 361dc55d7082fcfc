<!-- Whether a document that went to WAWF can be changed, and the way to change it. -->
<script lang="ts">
  import { compare } from '../../model/document/paths';
  import { asEntered } from '../../model/shipping/signature';
  import { takeBack } from '../../store/history';
  import { keepVersion } from '../../store/versions';
  import Dialog from '../parts/Dialog.svelte';
  import { useEditor } from './editor.svelte';

  const editor = useEditor();
  const { isLocked, reopened, paid } = $derived(editor.state);

  let isAsking = $state(false);

  async function correct(): Promise<void> {
    isAsking = false;
    await editor.record({ kind: 'reopened' });
  }

  async function leaveAsEntered(): Promise<void> {
    const { entered, document, state } = editor;
    const restored = entered && asEntered(document, entered);
    if (restored && compare(document, restored).length) {
      await keepVersion(editor.id, document, 'A correction was given up.');
      editor.replace(restored);
    }
    await takeBack(
      state.events.filter(({ kind, at }) => kind === 'reopened' && at > (state.entered?.at ?? 0)),
    );
  }
</script>

{#if isLocked}
  <div class="callout row">
    <span class="grow">{paid ? 'It is paid' : 'WAWF has it'}, so it is read-only.</span>
    <button onclick={paid ? () => (isAsking = true) : correct}>Correct</button>
  </div>
{:else if reopened}
  <div class="callout warning row">
    <span class="grow">It is open for correction. Change it here and in WAWF, then record it again.</span>
    <button onclick={leaveAsEntered}>Leave it as it was entered</button>
  </div>
{/if}

{#if isAsking}
  <Dialog title="Correct a paid document?" width={460} onclose={() => (isAsking = false)}>
    <p>
      A change here alters neither what WAWF has nor what was paid. The list goes on showing the amount that
      was billed.
    </p>
    <div class="row">
      <button data-first onclick={() => (isAsking = false)}>Leave it</button>
      <button onclick={correct}>Correct it</button>
    </div>
  </Dialog>
{/if}

<style>
  .callout {
    flex: none;
    flex-wrap: nowrap;
    padding-block: 4px;
    border-radius: 0;
  }
  .callout button {
    color: var(--ink);
  }
</style>
