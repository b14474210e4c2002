{{synthetic_for_hire "fhvhv" "2024-03" 12000}}
