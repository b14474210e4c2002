{{synthetic_trips "yellow" "2025-03" 31000 tolled=true}}
