-- The rows as delivered. For files of your own, put them in data/raw and run
-- taxi source add 'orders_*.csv' --name shop.orders
select * from {{ref "sample_orders"}}
