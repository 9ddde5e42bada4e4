# Mutants that change no verdict, by file, function and change as `mutation.py --list` prints them.

rules/anexo_iii.py:
  upward_regulating_reserve:
    "lid <= po → lid < po": When LID equals PO, both branches are the same expression.
  downward_regulating_reserve:
    "lsd >= po → lsd > po": When LSD equals PO, both branches are the same expression.

rules/anexo_iv_terms.py:
  PENALTIES:
    "part.sign < 0 → part.sign <= 0": &no_zero No sign is zero.
    "part.sign < 0 → part.sign < 1": *no_zero

rules/anexo_viii.py:
  offer_passed_over:
    "shortfalls[first] > 0 → shortfalls[first] >= 0": The first instant is chosen among those that are not zero.
  Auction.merit_order:
    "[0, 0] → [1, 0]": &overwritten Each starting value is overwritten before it is read.
    "[0, 0] → [0, 1]": *overwritten

rules/anexo_viii_solver.py:
  _OPTIONS:
    "{'mip_heuristic_run_feasibility_jump': False} → {'mip_heuristic_run_feasibility_jump': True}":
      A heuristic changes how soon the optimum is found, not its value; ties are broken apart.
  best_award:
    "default=0 → default=1": It applies with no bidders, and would then take a demand above 10¹¹ MW to matter.
  most_covered:
    "dict.fromkeys(range(0, len(values), step), 1) → dict.fromkeys(range(0, len(values), step), 2)":
      &doubled Twice a goal has the same maximum.
  _break_ties:
    "offers.setdefault(rank, {})[column] = 1 → offers.setdefault(rank, {})[column] = 2": *doubled
    "{min(offer): 1} → {min(offer): 2}": *doubled
    "len(offer) > 1 → len(offer) >= 1": An offer of one column is settled already, so its second goal does nothing.
  _pairs:
    "strict=True → strict=False": Each bidder has two columns, so the halves are equally long.
  _reach:
    "bidder.band // 2 → bidder.band * 2": The bound is looser, and the band's own constraint then holds it.
    "most if most >= least_hundredths() else 0 → most if most >= least_hundredths() else 1":
      One hundredth is under the minimum award, so the column still stays at zero.
  _Model.__init__:
    "initial=0 → initial=1": It loosens a bound that only spares the solver work.
    "[0] * 2 → [0] * 3": &surplus HiGHS reads only as many entries as it is told to.
    "bidder.band < self.most[up] + self.most[down] → bidder.band <= self.most[up] + self.most[down]":
      It adds a constraint that the bounds imply.
  _Model._run:
    "max(self._highs.getInfo().mip_node_count, 0) → max(self._highs.getInfo().mip_node_count, 1)":
      A run that needs no node counts as one of the ten thousand.
  _Model.maximise:
    "[0] → [1]": &no_demand With no usable offer the answer is None unless the demand is zero, which the merit order takes.
    "[0] → [1] (2)": *no_demand
    "[0] * count → [0] / count (2)": *no_demand
    "[0] → [1] (3)": &stricter It asks for whole numbers sooner, which is only slower.
    "(0, count, 2 * count) → (1, count, 2 * count)": *stricter
    "2 * count → 3 * count": *surplus
    "2 * count → 3 * count (4)": *surplus
    "bound < _value(weights, feasible) + _WITHIN_ONE → bound <= _value(weights, feasible) + _WITHIN_ONE":
      &under_one A bound exactly 0.75 away also leaves no room for a better whole number.
    "bound < _value(weights, values) + _WITHIN_ONE → bound <= _value(weights, values) + _WITHIN_ONE": *under_one
    "_value(weights, feasible) + _WITHIN_ONE → _value(weights, feasible) - _WITHIN_ONE":
      It loses a short cut. The next line returns an answer that is as good, and ties are broken after it.
  _Model.settle:
    "values[column] < self.most[column] → values[column] <= self.most[column]":
      &needless_run It runs the solver on a goal that cannot improve.
    "column in self._free and values[column] < self.most[column] → column in self._free or values[column] < self.most[column]":
      *needless_run
    "len((free := self._free.intersection(goal))) == 1 or all((values[c] == self.most[c] for c in free)) → len((free := self._free.intersection(goal))) == 1 and all((values[c] == self.most[c] for c in free))":
      &still_free Fewer columns are known to be settled, so more goals are tried, to the same end.
  _Model.fix_settled_columns:
    "-1 if values[c] else 1 → -2 if values[c] else 1": &sign Only the sign tells whether a column can leave its bound.
    "-1 if values[c] else 1 → -1 if values[c] else 2": *sign
    "(0, self.most[c]) → (1, self.most[c])": *still_free
  _Model.is_determined:
    "sum((column % 2 == side for column in self._free)) <= 1 → sum((column % 2 == side for column in self._free)) < 1":
      *needless_run
    "column % 2 == side → column % 2 != side": Both sides are counted, in the other order.

rules/numeral_07.py:
  chosen_link:
    "(0, None) → (1, None)": Only the second item is returned.

rules/numeral_08.py:
  calls_for_renewal:
    "event > test_date → event >= test_date": Equal dates take the other branch.

rules/engine/formula.py:
  Formula.__call__:
    "type(arg) is not Decimal and type(arg) is not bool → type(arg) is not Decimal or type(arg) is not bool":
      It loses a short cut; the long way gives the same number.

rules/engine/operations.py:
  _ONE:
    "Decimal(1) → Decimal(2)": &exponent "`quantize` takes only the exponent of this number."

rules/engine/quantities.py:
  magnitude:
    "quantity(1, unit) → quantity(2, unit)": Only the unit is used.
  convert:
    "quantity(1, to) → quantity(2, to)": Only the dimension is used.
  prove:
    "Decimal('1e-18') → Decimal('2E-18')":
      A margin. Rounding noise is far below either, and the error of a wrong scale far above.

rules/related/res_303_2015.py:
  season_around:
    "day.month - int(WET_MONTH) → day.month + int(WET_MONTH)": December is month 12, a multiple of a season's six months.

rules/engine/rounding.py:
  EXACT:
    "prec=50 → prec=51": A margin. One more digit is far below the noise that `rounded` removes.
  _NOISE:
    "Decimal('1e-24') → Decimal('2E-24')": *exponent
  rounded:
    "max(value.adjusted(), 0) → max(value.adjusted(), 1)": &room It leaves room for one more digit than is needed.
    "max(value.adjusted(), 0) + 30 → max(value.adjusted(), 0) + 31": *room
