help: {es: "Evalúa una fórmula de la norma, con unidades.", en: "Evaluate one formula of the norm, with units."}
id:
  es: Una cláusula (IV.1.6), un símbolo (PRNS) o el nombre de una fórmula.
  en: A clause (IV.1.6), a symbol (PRNS) or a formula's name.
values:
  es: Los valores, por su símbolo o su nombre, como DRS="500 kW". Sin unidad, rige la de la norma.
  en: The values, by symbol or by name, such as DRS="500 kW". With no unit, the norm's applies.
date:
  es: Aplica el texto que regía ese día. Sin fecha, el más reciente.
  en: Apply the text in force on that day. With no date, the latest.
bad_date:
  es: «{text}» no es una fecha. Escríbala como 20/07/2026 o 2026-07-20.
  en: “{text}” is not a date. Write it as 2026-07-20 or 20/07/2026.
not_in_force:
  es: Es una simulación, pues este texto del PR-22 no regía el {day} (DT.2).
  en: This is a simulation, as this text of PR-22 was not in force on {day} (DT.2).
no_formula:
  es: «{name}» no es una fórmula ni una cláusula que tenga alguna.{hint} «pr22 rules» lista las cláusulas.
  en: “{name}” is neither a formula nor a clause that has one.{hint} “pr22 rules” lists the clauses.
none_fits:
  es: "Los nombres dados no son los de ninguna fórmula. Dé todos los valores de una de estas:"
  en: "The names given are not those of any formula. Give all the values of one of these:"
no_values:
  es: "Dé todos los valores de una de estas fórmulas:"
  en: "Give all the values of one of these formulas:"
several_fit:
  es: "Varias fórmulas toman esos valores. Nombre la que quiere:"
  en: "Several formulas take those values. Name the one that you want:"
usage: {es: "{what}: {command}", en: "{what}: {command}"}
bad_unit:
  es: La unidad «{unit}» no se conoce o no se convierte a {wanted}. Use {wanted} o un múltiplo.
  en: The unit “{unit}” is unknown or does not convert to {wanted}. Use {wanted} or a multiple of it.
undefined:
  es: La fórmula no está definida con esos valores; por ejemplo, divide entre cero. Revíselos.
  en: The formula is undefined for those values; for example, it divides by zero. Review them.
as_given: {es: Valor dado., en: As given.}
converted: {es: "Dado como {text}.", en: "Given as {text}."}
