<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import type { Shipment } from '../../model/document';
  import { type Field, type Reading } from '../../model/fields/field';
  import { isMultiline, readValue } from '../../model/fields/read';
  import { worstFirst } from '../../model/finding';
  import { withoutDependents } from '../../model/library/dependents';
  import { captionAt, fieldAt, valueAt, withValue, siblingPath } from '../../model/paths';
  import { trackingKind, withTrackingKinds } from '../../model/shipping/tracking';
  import { afterClick } from '../parts/pointer';
  import ValueInput from '../parts/ValueInput.svelte';
  import { today } from '../shell/settings.svelte';
  import { tellDisplaced } from './displaced';
  import { useEditor } from './editor.svelte';
  import { elementId } from './places';

  interface Props extends Pick<
    ComponentProps<typeof ValueInput>,
    'bare' | 'label' | 'placeholder' | 'suggestions'
  > {
    path: string;
    /** Fills in what follows from the value. Each keystroke starts afresh, so a passing match leaves nothing behind. */
    complete?: (shipment: Shipment, before: string) => Shipment;
    /** After the clerk has finished with a changed value. */
    oncommit?: (value: string, before: string) => void;
  }
  const { path, complete, oncommit, ...looks }: Props = $props();

  const editor = useEditor();
  const field = $derived(fieldAt(path) as Field);
  const value = $derived(editor.text(path));

  /** The document before the clerk began on this field, and as the last keystroke left it. */
  let edit: { path: string; before: string; start: Shipment; latest: Shipment } | undefined;

  function change(to: string, also: Reading['also'] = {}): void {
    if (to === value && !edit && !Object.keys(also).length) return;
    const { before, start } =
      edit?.path === path && edit.latest === editor.shipment
        ? edit
        : { before: value, start: editor.shipment };
    const changed = Object.entries(also).reduce(
      (shipment, [key, text]) => withValue(shipment, siblingPath(path, key), text),
      withoutDependents(withValue(start, path, to), path, before),
    );
    if (!edit && !findings.length) editor.typingAt = path;
    edit = { path, before, start, latest: followed(start, complete?.(changed, before) ?? changed) };
    editor.replace(edit.latest, path);
  }

  function followed(start: Shipment, changed: Shipment): Shipment {
    if (changed.mode !== start.mode) return withTrackingKinds(changed, trackingKind(start));
    return /^lines\.\d+\.(quantity|ordered|clin|advice)$/.test(path)
      ? editor.knowledge.withFinalFollowed(start, changed)
      : changed;
  }

  function commit(): void {
    const left = path;
    afterClick(() => {
      if (editor.typingAt === left) editor.typingAt = '';
      // An address is left as a whole, since a pasted block may yet fill it. Turning to another window leaves nothing.
      const [party] = /^parties\.\w+\./.exec(left) ?? [];
      const now = document.activeElement?.id ?? '';
      if (party ? now.startsWith(elementId(party)) : now === elementId(left)) return;
      editor.visited.add(left);
      if (party) editor.visited.add(`${party}code`);
    });
    // Something else, such as a contract's terms, may have been filled in since the last keystroke.
    if (edit?.path === path && valueAt(edit.latest, path) === value && value !== edit.before) {
      if (edit.latest === editor.shipment) tellDisplaced(editor, path, edit.start);
      oncommit?.(value, edit.before);
    }
    edit = undefined;
    editor.history.endStep();
  }

  /** Beside its own field, a message need not name it or its source. */
  function shortened(message: string): string {
    const rest = message.replace(captionAt(editor.shipment, path), '');
    if (rest === ' is missing.') return 'Missing';
    return (rest.startsWith(': ') ? rest.charAt(2).toUpperCase() + rest.slice(3) : message).replace(
      / \([^(]* guide, [\d.]+\)/,
      '',
    );
  }

  const isHalfTyped = $derived(editor.typingAt === path && !!readValue(value, field, today()).problem);
  const findings = $derived(
    worstFirst(isHalfTyped ? [] : editor.findingsAt(path))
      .filter(({ severity }) => severity !== 'notice' || editor.wanted === path)
      .map(({ severity, message }) => ({ severity, message: shortened(message) })),
  );
  const isWide = $derived(
    path === 'form' || path === 'transferType' || (field.kind === 'text' && (field.length ?? 99) > 35),
  );
</script>

<ValueInput
  {...looks}
  id={elementId(path)}
  {field}
  {value}
  {findings}
  isRequired={path === 'form'}
  isOnWhenBlank={field.whenBlank?.(editor.shipment)}
  size={isMultiline(field) && !path.startsWith('parties') ? 'full' : isWide ? 'wide' : undefined}
  onvalue={change}
  onleave={commit}
/>
