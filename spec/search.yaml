# Words that tell no clause from another, without their accents. Everyday words for the norm's terms are in glossary.yaml.
empty_words:
  es: >-
    a al algun alguna alguno ante aun como con cual cuales cuando cuanta cuantas cuanto cuantos de debe deben debo del
    desde dice donde e el ella ello en entre es esa ese eso esta estan este esto existe fue ha haber hace han hay la las
    le les lo los me mi mis muy ni no nos numeral o ocurre para pasa pero por porque puede pueden puedo que quien
    quienes se ser si sin sobre son su sus tambien tengo tiene tienen u un una unas uno unos y ya yo
  en: >-
    about an and any are as at be by can clause do does for from happens has have how i if in is it its many may much
    must my not of on or that the their there this to was we what when where which who why will with
