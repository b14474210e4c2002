{{synthetic_for_hire "fhv" "2024-03" 1240}}
