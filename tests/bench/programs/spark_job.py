"""Builds the tables of a plan with PySpark in local mode, each as Parquet that the later ones read."""

import json
import sys

from pyspark import SparkContext
from pyspark.sql import SparkSession

with open(sys.argv[1], encoding="utf-8") as file:
    plan = json.load(file)

spark = SparkSession.builder.master("local[*]").config(map=plan["conf"]).getOrCreate()

for table in plan["tables"]:
    if "csv" in table:
        rows = spark.read.csv(table["csv"], header=True, schema=table["schema"])
    else:
        rows = spark.sql(table["sql"])
    if not table["stored"]:
        rows.createOrReplaceTempView(table["view"])
        continue
    # Each file is sorted, and that needs no shuffle.
    ordered = rows.sortWithinPartitions(*table["partitionBy"], *table["sortBy"]) if table["sortBy"] else rows
    ordered.write.partitionBy(table["partitionBy"]).parquet(table["folder"], compression=table["compression"])
    written = spark.read.schema(rows.schema).parquet(table["folder"]).select(rows.columns)
    written.createOrReplaceTempView(table["view"])
    if "export" in table:
        written.write.csv(table["export"], header=True)

spark.stop()
# Only a child that is waited for counts towards the peak memory. The JVM ends when its input does.
jvm = SparkContext._gateway.proc
jvm.stdin.close()
jvm.wait()
