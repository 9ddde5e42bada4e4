qualification:
  area: qualification
  es: Requisitos de cada URS
  en: Requirements of each URS
  columns:
    status:
      es: Estado
      en: Status
      values:
        met: {es: Cumple, en: Met}
        not_met: {es: No cumple, en: Not met}
        unknown: {es: Sin verificar, en: Not checked}
        not_required: {es: No se le exige, en: Not required}
        to_confirm: {es: Debe confirmarlo una persona, en: For a person to confirm}
renewals:
  area: qualification
  es: Vigencia de las pruebas
  en: Validity of the tests
  columns:
    tested: {es: Pruebas, en: Tests}
    valid_through: {es: Valen hasta, en: Valid through}
    as_of: {es: Evaluado al, en: As of}
    status:
      es: Estado
      en: Status
      values:
        valid: {es: Vigentes, en: Valid}
        expiring: {es: Por caducar, en: About to expire}
        expired: {es: Caducadas, en: Expired}
        unknown: {es: Sin fecha, en: No date}
ramp_tests:
  area: qualification
  es: Pruebas de rampa
  en: Ramp tests
  columns:
    group: {es: Grupo, en: Group}
    response_s: {es: Respuesta (s), en: Response (s)}
    gradient: {es: Gradiente (MW/min), en: Gradient (MW/min)}
    reach_mw: {es: Llegó a (MW), en: Reached (MW)}
regulating_limits:
  area: qualification
  es: Límites regulantes de los grupos que pasaron la prueba
  en: Regulating limits of the groups that passed the test
  columns:
    group: {es: Grupo, en: Group}
    lower_mw: {es: Inferior (MW), en: Lower (MW)}
    upper_mw: {es: Superior (MW), en: Upper (MW)}
urs_bands:
  area: qualification
  es: Banda de cada URS
  en: Band of each URS
  columns:
    band_mw: {es: Todos los grupos (MW), en: All groups (MW)}
    available_mw: {es: Grupos disponibles (MW), en: Available groups (MW)}
    basis:
      es: Se basa en
      en: Rests on
      values:
        tested: {es: Pruebas, en: Tests}
        declared: {es: Lo declarado, en: Declarations}
        mixed: {es: Pruebas y lo declarado, en: Tests and declarations}
