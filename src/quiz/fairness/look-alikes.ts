/** Pictures of which one could be taken for another's word, or shows its thing too; model-labelled. */
const LOOK_ALIKES: readonly string[] = [
  '🐁🐀🐹 🐔🐓🐤🦃🍗 🦆🦢 🦦🦫🦭 🐆🐅🐈 🐕🐺🦊 🐄🐂 🐐🐑 🐎🦄🏇 🐒🦍 🐊🦎🦕🐉 🐛🪱🐍 🪲🐞🦗 🪰🦟🐝 🐙🦑 🐬🐋🦈 🐻🐼🐨🧸 🕊☮',
  '☕🍵🫖 🥤🧃🥛 🍲🥣🍚🥗 🥗🥬🍅 🍽🍴🔪🥄 🍞🥪 🍔🥩🥓🌭 🍬🍭 🍎🍑🍅 🍊🍑🥭 🍈🍉 🍇🫐 🥞🧇 🍿🌽',
  '🚇🚆🚋 🚢⛴⛵🛶 🚌🚐🚏 🚚🚐 🚗🚕 🏍🛴🚲 ✈🧑‍✈ ⛺🏕 🚀🧑‍🚀 🚒🧑‍🚒 🚑🏥 🪑💺🛋',
  '🏠🏢🏙🏨🏫🏥🏦🏪🏭 ⛪🕌🕍🛕 🏰🗼 🎠🎡🎢🎪 🏖🏝🌴🌊 🏜🌵☀ 🏞⛰🌋🌳 🎄🌳⭐ 🌍🪐🌙 🌼🌻🪴 🪴🍃☘ ☄⭐',
  '🌧🌨☁🌫🌥🌬 🌨❄⛄🧊🥶 🌬🌪 🖥💻📺⌨ 📱☎ ✉📧📫 📖📓 🖊✏🖌✍ 🕰⏰⌚⏳ 💰💵🪙 🛠🔨🔧🪛🪓 🧵🪡🧶 🔭🔬 🔦💡 🔒🔑 🚿🛁🚰 🚽🧻 🗑🪣🧺 🧼🧽',
  '👞👟👢👡 👕👚🧥 🩳🩲🩱 👒🧢 👓🕶 🛍👜🎒🧳 💍💎 👑🤴👸 🎸🎻🎶 🎷🎺🎶 🧑‍🎤🎤🎶 🧑‍🎨🖼🖌 🏅🏆 ⚽🏐 🎾🏸🏓 🎁📦🎉🎈',
  '👦👨👶👴 👧👩👶👵 💑👪 🧙🧙‍♀🧚 🧚👼 🧑‍🎓🧑‍🏫🧑‍⚖ 🧔👨 ✋👋 🦶🦵 💪🦵 🙂😉 😨😲😮 😢😨😠 😀😍 🤒🤕🥶 🚶🏃 😭😂 ⛷🎿 🔴🟠🟤 🔵🟣',
];

const withoutStyle = (emoji: string): string => emoji.replaceAll('\ufe0f', '');

let groups: Set<string>[] | undefined;

/** ☕ also shows a cup and something hot, so a wrong option is a word that has quite another picture of its own. */
export function isOtherPicture(one: string | null | undefined, other: string | null): boolean {
  if (!one || !other || one === other) return false;
  groups ??= LOOK_ALIKES.flatMap((line) => line.split(' ')).map(
    (group) => new Set([...new Intl.Segmenter().segment(group)].map(({ segment }) => withoutStyle(segment))),
  );
  return !groups.some((group) => group.has(withoutStyle(one)) && group.has(withoutStyle(other)));
}
