# Notes: what an ordinary workbook may give rise to. They are counted, and listed in the annex.
law_may_be_later:
  es: Las reglas recogen los textos consolidados del BOE a {day:long_date}. Compruebe que no haya reformas posteriores.
  en: The rules follow the BOE's consolidated texts as of {day:long_date}. Check that there has been no later reform.
wrong_lei: {es: "El LEI no es válido: fallan sus dígitos de control.", en: "The LEI is not valid: its check digits are wrong."}
no_policyholder:
  es: No consta tomador. Se entiende que las pólizas son individuales y no se comprueba el emisor.
  en: No policyholder is given. The policies are taken to be individual, and issuers are not tested.
purchase_rating_assumed:
  es: Donde no consta la calificación de compra se ha tomado la actual.
  en: Where the rating at purchase is not given, today's was taken.
rate_differs:
  es: Se aplica el tipo máximo general del libro ({given:rate}), distinto del publicado que conoce Inmuniza ({published:rate}).
  en: The workbook's general maximum rate ({given:rate}) is applied. It differs from the published one that Inmuniza knows ({published:rate}).
rate_declared:
  es: El tipo máximo general de {year} ({given:rate}) es el que declara la entidad; no se ha contrastado con el publicado por la DGSFP.
  en: The general maximum rate for {year} ({given:rate}) is as the insurer declares it; it was not checked against the DGSFP's publication.
points_too_close:
  es: Los flujos abarcan tan poco tiempo que los puntos exigidos no pueden guardar la distancia mínima. Ha prevalecido su número.
  en: The flows span too short a time for the required points to keep the least distance. Their count prevailed.
premium_rate_above:
  es: El tipo de la prima ({premium_rate:rate}) supera el que resulta del método ({rate:ceiling}), lo que no puede ser sistemático y permanente (ROSSP, art. 78.1).
  en: The premium rate ({premium_rate:rate}) is above the method's ({rate:ceiling}), which may not be systematic and permanent (ROSSP, art. 78.1).
floors_by_group:
  es: Los mínimos de la provisión (cero y el valor de rescate) se han aplicado al total del grupo. La norma los exige para cada asegurado, lo que no se ha verificado.
  en: The provision's floors (zero and the surrender value) were applied to the group's total. The law sets them for each insured, which was not verified.
real_return_untested:
  es: No consta la rentabilidad real, por lo que no se ha comprobado si rebaja el tipo general.
  en: No real return is given, so it was not tested whether it lowers the general rate.
base_year_assumed: {es: "La tabla «{name}» no indica su año base. Por su nombre, se ha tomado {year}.", en: "The table “{name}” states no base year. From its name, {year} was taken."}
premiums_to_the_end: {es: "Donde no consta la última prima, se han proyectado hasta el vencimiento o de por vida.", en: "Where the last premium is not given, premiums were projected to maturity or for life."}
floors_in_part: {es: "Los mínimos de la provisión se han aplicado a cada asegurado de Pólizas. Los flujos de Pasivos, y el rescate no desglosado, solo se han comprobado en total.", en: "The provision's floors were applied to each insured in Pólizas. The flows in Pasivos, and any surrender value not itemised, were tested only in total."}
rate_secondary: {es: "El tipo publicado para {year} ({rate:rate}) procede de una fuente secundaria.", en: "The rate published for {year} ({rate:rate}) comes from a secondary source."}
typed_yield_unused:
  es: La TIR declarada difiere de la deducida de lo pagado. Se ha usado la deducida.
  en: The typed yield differs from the one deduced from what was paid. The deduced one was used.
