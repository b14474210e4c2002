{{synthetic_weather "2025-03"}}
