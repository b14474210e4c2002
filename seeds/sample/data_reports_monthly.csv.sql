-- A made-up report, close to the sample's own counts.
select *
from (
    values
        ('2025-03', 'Green', '160'),
        ('2025-03', 'Yellow', '1,010'),
        ('2024-03', 'FHV - High Volume', '387'),
        ('2024-03', 'FHV - Black Car', '15'),
        ('2024-03', 'FHV - Livery', '22'),
        ('2024-03', 'FHV - Lux Limo', '3'),
        ('2024-03', 'Green', '163'),
        ('2024-03', 'Yellow', '978'),
        ('2024-02', 'Green', '174'),
        ('2024-02', 'Yellow', '1,010')
) as report ("Year/Month", "License Class", "Trips Per Day")
