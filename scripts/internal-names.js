import ts from 'typescript';

/**
 * Property names that never leave a package. A game's minifier cannot know that, so the build shortens them.
 *
 * A name belongs here only if no public type, stored format, browser API or object of the host's
 * has it, and nothing spells it as a string. The build refuses one that is public or spelt out; the
 * rest is caught by running the tests against the built packages.
 */
const NAMES = {
  core: `
    actor addCommand addCvar adoption archive asked author autoFrames best bindTable bound builtIn
    builtIns builtInsOnly by cancelAll cancelled catalog changes cheats children choose chosen
    chunks clock define depth describe describeCvar dispatch dropBelow eachFrame endAction ended
    endings endsCheat events everyCvar exists fail failure family fault follow forced forget
    fromCode gone guard head heard heldIn heldInLine helpOf hold holds host hostNames include
    inside intended isFile isLocked isRawLine isReset isSecret job kept listed load makeRoom
    maskWords nest nested notify onAsked onCancel onEnd onLeave onRebound onSecret onStatement
    parent pass perform problem publish quake rank reader reason record registered registry reload
    remove repeat report request result retryStored runner same save say see seeCvar session
    setMaxLines settings settle shared shipped showDefault sorted spec specs spent state
    statements stopped store table tally texts times tokens traits under unknownNames user verify visible
    waiting wish writable written`,
  react: `
    above accept actions all anchor announcement arrow beforeRender busy catchUp chosen complain
    completion countUnseen currentMatch cycle depth draft draw edges edit element expanded first
    focusable following handlers heights held holding hotkeys icon inPrompt invalidate isEmpty
    isFiltering isOpen jumpToMatch keyboardOnly layer listId locate model mount moveCaret note
    notices offer offsetAt offsetOf onChoose onClose onCollapse onCommit onDrag onKey onShutOut
    onToggle ours over paint parts place popIn popOut popup query question rates recall remeasure
    replies reveal scrollbar scroller searching seenUpTo selection settle short silent standalone
    store subject typed unseen unseenFrom until used version view withId`,
};

/** @param {string} name A package's folder. */
export const internalNames = (name) => NAMES[/** @type {'core'} */ (name)]?.match(/\w+/g) ?? [];

/**
 * Throws if a name that was shortened is one that other code could still ask for.
 * @param {string[]} names
 * @param {string} types The package's declarations.
 * @param {string} code The package, as it was built.
 */
export function checkInternal(names, types, code) {
  const declared = new Set();
  ts.forEachChild(
    ts.createSourceFile('types.d.ts', types, ts.ScriptTarget.Latest),
    function visit(node) {
      if (ts.isTypeElement(node) && node.name && ts.isIdentifier(node.name))
        declared.add(node.name.text);
      ts.forEachChild(node, visit);
    },
  );
  const exposed = names.filter((name) => declared.has(name) || code.includes(`"${name}"`));
  if (exposed.length) {
    throw new Error(
      `These are in a public type or a string: ${exposed.join(', ')}. Take them out of scripts/internal-names.js.`,
    );
  }
}
