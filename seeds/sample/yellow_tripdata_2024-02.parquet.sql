{{synthetic_trips "yellow" "2024-02" 29000}}
