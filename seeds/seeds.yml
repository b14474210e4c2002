seeds:
  - name: vendor_codes
    description: The companies that supply trip records, as TLC's data dictionary numbers them.
    columns:
      - name: vendor_id
        data_type: integer
        description: The code in a trip file's VendorID.
        data_tests: [not_null, unique]
      - name: vendor_name
        data_type: varchar
        description: The company's name.
        data_tests: [not_null]

  - name: payment_types
    description: The ways to pay, as TLC's data dictionary numbers them.
    columns:
      - name: payment_type_id
        data_type: integer
        description: The code in a trip file's payment_type.
        data_tests: [not_null, unique]
      - name: payment_type
        data_type: varchar
        description: The code's label.
        data_tests: [not_null]

  - name: rate_codes
    description: The meter's rates, as TLC's data dictionary numbers them.
    columns:
      - name: rate_code_id
        data_type: integer
        description: The code in a trip file's RatecodeID.
        data_tests: [not_null, unique]
      - name: rate_code
        data_type: varchar
        description: The code's label.
        data_tests: [not_null]

  - name: for_hire_companies
    description: The high-volume for-hire services, as TLC's data dictionary names their licences.
    columns:
      - name: license_number
        data_type: varchar
        description: The code in a trip file's hvfhs_license_num.
        data_tests: [not_null, unique]
      - name: company
        data_type: varchar
        description: The company's name.
        data_tests: [not_null]

  - name: cbd_zones
    description: The taxi zones of Manhattan's tolled area, as the MTA lists them (data.ny.gov, yfdc-w5jh).
    columns:
      - name: location_id
        data_type: integer
        description: The zone's number in the trip files.
        data_tests: [not_null, unique]
