<script lang="ts">
  import { onMount, untrack, type Snippet } from 'svelte';
  import { Camera } from './camera/camera.svelte';
  import SignalBar from './SignalBar.svelte';
  import { wakeSound, type Signal } from './signals';

  interface Props {
    title: string;
    /** How far the job has come, beside the title. */
    progress?: string;
    signal?: Signal;
    startsCamera: boolean;
    /** Takes labels, each as its codes, and says whether it counted them. */
    onlabels: (labels: string[][]) => boolean;
    onclose: () => void;
    children: Snippet;
    /** The job's own buttons, which go under the thumb. */
    actions?: Snippet;
  }
  const { title, progress, signal, startsCamera, onlabels, onclose, children, actions }: Props = $props();

  const camera = new Camera((labels) => onlabels(labels));
  let dialog: HTMLDialogElement;
  let photo: HTMLInputElement;

  onMount(() => {
    const opener = document.activeElement;
    dialog.showModal();
    // With no button in focus, a scanner's extra Enter presses none.
    dialog.focus();
    wakeSound();
    camera.switchTo(startsCamera);
    return () => {
      camera.release();
      setTimeout(() => document.activeElement === document.body && (opener as HTMLElement | null)?.focus());
    };
  });

  async function readPhoto(): Promise<void> {
    const [file] = photo.files ?? [];
    if (file) await camera.readPhoto(file);
    if (photo) photo.value = '';
  }
</script>

<dialog bind:this={dialog} aria-label={title} tabindex="-1" {onclose} onpointerup={wakeSound}>
  <div class="row head">
    <h2 class="grow">{title}</h2>
    {#if progress}<strong>{progress}</strong>{/if}
  </div>
  {#if camera.isOn}
    <div class="view">
      <video
        muted
        playsinline
        aria-label="Camera picture"
        {@attach (video) => untrack(() => camera.watch(video))}
      ></video>
    </div>
  {/if}
  {#if camera.problem}<p class="callout error" role="alert">{camera.problem}</p>{/if}
  <SignalBar {signal} />
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div class="body stack" role="group" aria-label="Results" tabindex="0">{@render children()}</div>
  <div class="foot">
    {#if actions}<div class="buttons">{@render actions()}</div>{/if}
    <div class="buttons">
      <button onclick={() => camera.switchTo(!camera.isOn)}>{camera.isOn ? 'Camera off' : 'Camera'}</button>
      {#if camera.torch}
        <button aria-pressed={camera.torch === 'on'} onclick={() => camera.switchTorch()}>Torch</button>
      {/if}
      <button disabled={camera.isReadingPhoto} onclick={() => photo.click()}>
        {camera.isReadingPhoto ? 'Reading' : 'Photo'}
      </button>
      <button class="primary" onclick={onclose}>Close</button>
    </div>
    <input bind:this={photo} type="file" accept="image/*" hidden onchange={readPhoto} />
  </div>
</dialog>

<style>
  dialog[open] {
    display: flex;
    flex-direction: column;
    width: 640px;
    padding: 0;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    outline: none;
    background: var(--surface);
    color: inherit;
    box-shadow: var(--shadow);
  }
  dialog::backdrop {
    background: #0007;
  }
  .head {
    padding: 10px 14px;
    border-bottom: 1px solid var(--line);
  }
  h2,
  strong {
    font-size: 16px;
  }
  .view {
    position: relative;
    flex: none;
    height: 36dvh;
    background: #000;
  }
  .view::after {
    position: absolute;
    inset: 10% 6%;
    border: 2px solid #fffc;
    border-radius: 10px;
    box-shadow: 0 0 0 1px #0006;
    content: '';
  }
  video {
    width: 100%;
    height: 100%;
    object-fit: cover;
  }
  .callout {
    border-radius: 0;
  }
  .body {
    flex: 1 1 auto;
    min-height: 60px;
    padding: 12px 14px;
    overflow: hidden auto;
    outline-offset: -2px;
  }
  .foot {
    display: grid;
    gap: 8px;
    padding: 10px 14px max(10px, env(safe-area-inset-bottom));
    border-top: 1px solid var(--line);
  }
  .buttons {
    display: flex;
    gap: 8px;
  }
  .buttons :global(button) {
    flex: 1;
    min-height: 48px;
    padding: 0 6px;
  }
  [aria-pressed='true'] {
    border-color: var(--warning);
    background: var(--warning-wash);
  }
  @media (max-width: 700px) {
    dialog[open] {
      width: 100%;
      max-width: none;
      height: 100dvh;
      max-height: none;
      margin: 0;
      border: 0;
      border-radius: 0;
    }
  }
</style>
