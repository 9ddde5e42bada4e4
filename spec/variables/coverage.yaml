truncated_award: {es: Magnitud truncada, en: Truncated quantity}
truncated_award_price: {es: Precio truncado, en: Truncated price}

stated_reserve: {symbol: R_decl, es: Magnitud declarada, en: Quantity as stated}
stated_price: {symbol: P_decl, es: Precio declarado, en: Price as stated}
