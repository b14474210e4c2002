{{synthetic_coordinate_trips "2024-02-14" 120}}
