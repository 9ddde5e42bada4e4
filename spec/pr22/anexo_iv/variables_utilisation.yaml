factor_fits:
  es: El factor publicado está entre los valores que admiten los registros del AGC
  en: The published factor lies among the values that the AGC records allow
published_factor: {symbol: α_COES, es: Factor de utilización publicado, en: Published utilisation factor}
least_factor: {symbol: α_min, es: Menor factor que admiten los registros, en: Least factor that the records allow}
greatest_factor: {symbol: α_max, es: Mayor factor que admiten los registros, en: Greatest factor that the records allow}
factor_tolerance: {symbol: ε, es: Diferencia que aún cuenta como coincidencia, en: Difference that still counts as a match}
