-- The well-known zones that the sample's trips use.
select *
from (
    values
        (1, 'EWR', 'Newark Airport', 'EWR'),
        (7, 'Queens', 'Astoria', 'Boro Zone'),
        (33, 'Brooklyn', 'Brooklyn Heights', 'Boro Zone'),
        (41, 'Manhattan', 'Central Harlem', 'Boro Zone'),
        (43, 'Manhattan', 'Central Park', 'Yellow Zone'),
        (48, 'Manhattan', 'Clinton East', 'Yellow Zone'),
        (74, 'Manhattan', 'East Harlem North', 'Boro Zone'),
        (75, 'Manhattan', 'East Harlem South', 'Boro Zone'),
        (79, 'Manhattan', 'East Village', 'Yellow Zone'),
        (82, 'Queens', 'Elmhurst', 'Boro Zone'),
        (87, 'Manhattan', 'Financial District North', 'Yellow Zone'),
        (95, 'Queens', 'Forest Hills', 'Boro Zone'),
        (97, 'Brooklyn', 'Fort Greene', 'Boro Zone'),
        (129, 'Queens', 'Jackson Heights', 'Boro Zone'),
        (132, 'Queens', 'JFK Airport', 'Airports'),
        (138, 'Queens', 'LaGuardia Airport', 'Airports'),
        (142, 'Manhattan', 'Lincoln Square East', 'Yellow Zone'),
        (161, 'Manhattan', 'Midtown Center', 'Yellow Zone'),
        (162, 'Manhattan', 'Midtown East', 'Yellow Zone'),
        (166, 'Manhattan', 'Morningside Heights', 'Boro Zone'),
        (170, 'Manhattan', 'Murray Hill', 'Yellow Zone'),
        (181, 'Brooklyn', 'Park Slope', 'Boro Zone'),
        (186, 'Manhattan', 'Penn Station/Madison Sq West', 'Yellow Zone'),
        (230, 'Manhattan', 'Times Sq/Theatre District', 'Yellow Zone'),
        (234, 'Manhattan', 'Union Sq', 'Yellow Zone'),
        (236, 'Manhattan', 'Upper East Side North', 'Yellow Zone'),
        (237, 'Manhattan', 'Upper East Side South', 'Yellow Zone'),
        (239, 'Manhattan', 'Upper West Side South', 'Yellow Zone'),
        (244, 'Manhattan', 'Washington Heights South', 'Boro Zone'),
        (249, 'Manhattan', 'West Village', 'Yellow Zone'),
        (255, 'Brooklyn', 'Williamsburg (North Side)', 'Boro Zone'),
        (264, 'Unknown', 'N/A', 'N/A'),
        (265, 'N/A', 'Outside of NYC', 'N/A')
) as zones (LocationID, Borough, Zone, service_zone)
order by LocationID
