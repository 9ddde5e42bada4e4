"7.2":
  es: No se verifican la respuesta sostenida, las comunicaciones ni la información técnica del equipo (8.1.5 a 8.1.7).
  en: The equipment's sustained response, communications and technical data (8.1.5 to 8.1.7) are not checked.
"7.4":
  es: No se verifican el medio ni la forma del aviso, quién lo envió, ni el plazo de un aviso para un RDO.
  en: The means and form of the notice, who sent it, and the deadline of a notice for an RDO are not checked.
"7.8":
  es: >-
    Se verifica si la energía es Entrega o Retiro, pero no a qué grupo ni con qué valor se llevó a las
    transferencias.
  en: >-
    Whether the energy is an Entrega or a Retiro is checked, but not to which group or at what value it entered the
    transfers.
