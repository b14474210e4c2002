-- The feed holds all yellow and green rows.
with counts as (
    select
        (select count(*) from {{ref "raw_yellow_trips"}})
            + (select count(*) from {{ref "raw_yellow_coordinate_trips"}}) as yellow_rows,
        (select count(*) from {{ref "raw_green_trips"}})
            + (select count(*) from {{ref "raw_green_coordinate_trips"}}) as green_rows,
        (select count(*) from {{ref "journeys"}}) as journeys
)

select * from counts where yellow_rows + green_rows <> journeys
