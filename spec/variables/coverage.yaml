truncated_award: {es: Magnitud truncada, en: Truncated quantity}
truncated_award_price: {es: Precio truncado, en: Truncated price}
room_for_free_offer: {es: Magnitud que puede ofertarse libremente, en: Quantity that may be offered freely}

stated_reserve: {symbol: R_decl, es: Magnitud declarada, en: Quantity as stated}
stated_price: {symbol: P_decl, es: Precio declarado, en: Price as stated}
