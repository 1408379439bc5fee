cd "$(place Village/Market)"/*/"$(gettext "Shelf_of_spices")"*/"$(gettext "Tin_of_saffron")"*
gsh check
