select
    'FeatureCollection' as type,
    list({
        'type': 'Feature',
        'properties': {'LocationID': location_id},
        'geometry': {'type': 'Polygon', 'coordinates': [list_append(corners, corners[1])]}
    } order by location_id) as features
from {{synthetic_outlines}}
