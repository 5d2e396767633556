const PROMPT = /(?:^|[,:;] (?:or )?)(?:give|choose|say|type|add|correct|check|name|keep|leave|clear)\b.*/i;

/** A message as paper has it: what was found, without what the screen would have the user do about it. */
export function withoutPrompts(message: string): string {
  const sentences = message.split(/(?<=\.) (?=[A-Z])/);
  const found = sentences.filter((text) => !/^(To|For) .*, give /.test(text)).map((text) => text.replace(PROMPT, "."));
  const left = found.filter((text) => text !== ".").join(" ");
  return left || (sentences[0] ?? "").replace(/^(Give|Choose|Say) /, "Not given: ").replace(/ to have it checked/, "");
}
