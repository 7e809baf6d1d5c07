interface ChoiceOptionProps<Choice> {
  label: string;
  choices: readonly Choice[];
  value: Choice;
  onChoose(choice: Choice): void;
}

/** A frame's row in the Options menu. */
export function ChoiceOption<Choice extends string>({
  label,
  choices,
  value,
  onChoose,
}: ChoiceOptionProps<Choice>) {
  return (
    <label className="tilde-option">
      {label}
      <select
        className="tilde-field"
        value={value}
        onChange={(event) => onChoose(event.target.value as Choice)}
      >
        {choices.map((choice) => (
          <option key={choice}>{choice}</option>
        ))}
      </select>
    </label>
  );
}
