select date, hour, timestamp, temperature_2m, precipitation, windspeed_10m
from {{ref "local_weather"}}
