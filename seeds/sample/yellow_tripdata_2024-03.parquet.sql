{{synthetic_trips "yellow" "2024-03" 30000}}
