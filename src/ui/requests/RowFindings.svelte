<script lang="ts">
  import { useEditor } from '../editor/editor.svelte';

  const { paths }: { paths: string[] } = $props();

  const editor = useEditor();
  const findings = $derived(
    paths
      .flatMap((path) => editor.findingsAt(path))
      .filter(({ message }) => !message.endsWith(' is missing.')),
  );
</script>

{#each findings as { severity, message }, i (i)}<p class="small {severity}">{message}</p>{/each}
