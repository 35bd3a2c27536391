openapi: 3.0.3
info:
  title: Typemark
  version: 0.1.0
  description: Engine-emission type approval. Make a token under *API tokens* and
    send it as a Bearer token. The examples are recorded from a fictional case; in
    answers, long lists and `common` are cut short.
paths:
  /api/v1/accreditations/:
    get:
      operationId: accreditations_list
      description: Who represents you, and whom you represent.
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      tags:
      - accreditations
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedAccreditationList'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
    post:
      operationId: accreditations_create
      description: As a manufacturer's manager, let another organisation apply in
        your name.
      tags:
      - accreditations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AccreditRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Accreditation'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Repeating the request with this key returns the first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
  /api/v1/accreditations/{id}/:
    delete:
      operationId: accreditations_destroy
      description: As a manager on either side, end the accreditation.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
      tags:
      - accreditations
      security:
      - token: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/applications/:
    get:
      operationId: applications_list
      description: Applications for an approval or an extension.
      parameters:
      - in: query
        name: approval
        schema:
          type: string
          format: uuid
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: query
        name: is_extension
        schema:
          type: boolean
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: state
        schema:
          type: string
          x-spec-enum-id: 7fb1aa9c623996a2
          enum:
          - cancelled
          - decision
          - draft
          - granted
          - refused
          - submitted
          - testing
        description: |-
          * `draft` - Draft
          * `submitted` - Submitted
          * `testing` - Testing
          * `decision` - Awaiting decision
          * `granted` - Granted
          * `refused` - Refused
          * `cancelled` - Cancelled
      tags:
      - applications
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedApplicationList'
              examples:
                one-application:
                  summary: One application
                  value:
                    next: null
                    previous: null
                    results:
                    - id: 00000000-0000-4000-8000-000000000005
                      case_id: 00000000-0000-4000-8000-000000000006
                      reference: A-000001
                      state: granted
                      state_reason: ''
                      manufacturer: 00000000-0000-4000-8000-000000000001
                      representative: null
                      is_extension: false
                      approval: 00000000-0000-4000-8000-00000000000e
                      parent_engine: EX44-96
                      parent_reason: 'EX44-96 has the highest fuel delivery per stroke
                        at maximum torque speed: 118 mm³.'
                      additional_engines: []
                      tests:
                      - 00000000-0000-4000-8000-00000000000c
                      carried_over_tests: []
                      communications:
                      - id: 00000000-0000-4000-8000-00000000000f
                        kind: granted
                        document: 00000000-0000-4000-8000-000000000010
                        information_document: 00000000-0000-4000-8000-000000000011
                        extension: 0
                        issued_on: '2026-03-02'
                        corrects: null
                      attachments:
                      - id: 00000000-0000-4000-8000-000000000008
                        item: ''
                        name: family.csv
                        size: 239
                        sha256: c4458164880df87014707b10e7150dae0de8dc9c17bc78f31a1ff3c7a4928a47
                        is_listing: true
                      - id: 00000000-0000-4000-8000-000000000007
                        item: chamber_drawing
                        name: piston-bowl.pdf
                        size: 8
                        sha256: 86edbaa24831badfa0a8b04bb410141e2ee4182b6d0014493fe262a7a331c20b
                      created_at: '2026-03-02T09:30:00Z'
                      edition: R96/02
                      level: I
                      cycle: 8-mode
                      authority: 00000000-0000-4000-8000-000000000002
                      technical_service: 00000000-0000-4000-8000-000000000003
                      deterioration:
                        kind: additive
                        CO: 0.21
                        HC+NOx: 0.12
                        PT: 0.018
                      family:
                        name: EX44 Stage IIIA
                        common:
                          trade_name: Example Power
                          max_absorbed_power_kw:
                            idle: 0.5
                            intermediate: 2.5
                            rated: 4.0
                          mark_location: On the data plate, left side of the cylinder
                            block
                        engines:
                        - code: EX44-96
                          net_power_kw: 96
                          cylinders: 4
                          capacity_cm3: 4399
                          fuel_per_stroke_mm3:
                            max_torque: 118
                            rated: 96
                          peak_torque_nm: 529.2
                        - code: EX44-88
                          net_power_kw: 88
                          cylinders: 4
                          capacity_cm3: 4399
                          fuel_per_stroke_mm3:
                            max_torque: 109
                            rated: 88
                          peak_torque_nm: 487
                        - code: EX44-79
                          net_power_kw: 79
                          cylinders: 4
                          capacity_cm3: 4399
                          fuel_per_stroke_mm3:
                            max_torque: 98
                            rated: 80
                          peak_torque_nm: 438
                          injector_type: N6-140
                      vehicle: null
                      description: null
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
    post:
      operationId: applications_create
      description: A draft, which may be incomplete. Its `problems` say what it still
        needs.
      tags:
      - applications
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewApplicationRequest'
            examples:
              a-family-in-band-i:
                summary: A family in band I
                value:
                  edition: R96/02
                  level: I
                  cycle: 8-mode
                  authority: null
                  technical_service: null
                  deterioration:
                    kind: additive
                    CO: 0.21
                    HC+NOx: 0.12
                    PT: 0.018
                  family:
                    name: EX44 Stage IIIA
                    common:
                      trade_name: Example Power
                      max_absorbed_power_kw:
                        idle: 0.5
                        intermediate: 2.5
                        rated: 4.0
                      mark_location: On the data plate, left side of the cylinder
                        block
                      combustion_cycle: four_stroke
                      bore_mm: 105
                      stroke_mm: 127
                      cylinder_layout: In line
                      rated_speed_rpm: 2200
                      max_torque_speed_rpm: 1500
                      compression_ratio:
                        value: 17.5
                        tolerance: 0.5
                      combustion_system: Direct injection into a re-entrant piston
                        bowl
                      chamber_drawing: Drawing EX44-0310, issue C
                      port_area_cm2:
                        inlet: 11.3
                        outlet: 9.1
                      cooling_medium: water
                      coolant: Water with 50 % ethylene glycol
                      circulating_pump: true
                      circulating_pump_type: Centrifugal, Example Pumps CP-180
                      circulating_pump_ratio: '1.25 : 1'
                      max_coolant_temp_k: 380
                      max_charge_air_temp_k: 328
                      max_exhaust_temp_k: 903
                      fuel_temp_k:
                        min: 306
                        max: 316
                      lubricant_temp_k:
                        min: 353
                        max: 398
                      aspiration: turbo
                      charger_make: Example Turbo
                      charger_type: ET-25W
                      charger_description: Single stage with waste-gate, at most 150
                        kPa of boost
                      intercooler: true
                      max_intake_depression_kpa: 5.0
                      max_back_pressure_kpa: 10.0
                      aftertreatment: false
                      antipollution_devices: Closed crankcase ventilation
                      feed_pump_pressure_kpa:
                        value: 50
                        tolerance: 10
                      pump_make: Example Injection
                      pump_type: DP-410
                      delivery_tolerance_pct: 3
                      delivery_method: engine
                      advance_curve: 0° at 1200 min⁻¹, rising linearly to 4° ± 0.5°
                        at 2200 min⁻¹
                      injection_timing_deg:
                        value: 6
                        tolerance: 1
                      piping_length_mm: 520
                      piping_diameter_mm: 1.8
                      injector_make: Example Injection
                      injector_type: N6-148
                      opening_pressure_kpa:
                        value: 29000
                        tolerance: 800
                      governor_make: Example Injection
                      governor_type: EG-2, electronic, all speeds
                      cut_off_speed_rpm:
                        value: 2220
                        tolerance: 20
                      max_no_load_speed_rpm:
                        value: 2380
                        tolerance: 30
                      idle_speed_rpm: 800
                      idle_tolerance_rpm: 50
                      cold_start_make: Example Electric
                      cold_start_type: GP-12
                      cold_start_description: One glow plug in each cylinder
                      valve_timing: 'Inlet: lift 10.2 mm, opens 12° before TDC, closes
                        36° after BDC. Exhaust: lift 10.4 mm, opens 52° before BDC,
                        closes 14° after TDC.'
                      valve_clearances: Inlet 0.30 mm, exhaust 0.45 mm, cold
                      combustion_chamber: open
                      valve_configuration: Two inlet valves of 35 mm and two exhaust
                        valves of 32 mm
                      porting: cylinder_head
                      fuel_system: distributor_pump
                      egr: false
                      water_injection: false
                      air_injection: false
                      lubricant: Mineral oil, SAE 15W-40
                      lubricant_make: Example Oils
                      lubricant_type: HD 15W-40
                      max_torque_nm:
                        rated: 416.7
                        intermediate: 529.2
                      deterioration_basis: durability_test
                      durability_hours: 2000
                      deterioration_evidence: Durability report DR-EX44-01 (simulated
                        data)
                    engines:
                    - code: EX44-96
                      net_power_kw: 96
                      cylinders: 4
                      capacity_cm3: 4399
                      fuel_per_stroke_mm3:
                        max_torque: 118
                        rated: 96
                      peak_torque_nm: 529.2
                    - code: EX44-88
                      net_power_kw: 88
                      cylinders: 4
                      capacity_cm3: 4399
                      fuel_per_stroke_mm3:
                        max_torque: 109
                        rated: 88
                      peak_torque_nm: 487
                    - code: EX44-79
                      net_power_kw: 79
                      cylinders: 4
                      capacity_cm3: 4399
                      fuel_per_stroke_mm3:
                        max_torque: 98
                        rated: 80
                      peak_torque_nm: 438
                      injector_type: N6-140
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ApplicationDetail'
              examples:
                a-family-in-band-i:
                  summary: A family in band I
                  value:
                    id: 00000000-0000-4000-8000-000000000005
                    case_id: 00000000-0000-4000-8000-000000000006
                    reference: A-000001
                    state: draft
                    state_reason: ''
                    manufacturer: 00000000-0000-4000-8000-000000000001
                    representative: null
                    is_extension: false
                    approval: null
                    parent_engine: EX44-96
                    parent_reason: 'EX44-96 has the highest fuel delivery per stroke
                      at maximum torque speed: 118 mm³.'
                    additional_engines: []
                    tests: []
                    carried_over_tests: []
                    communications: []
                    attachments: []
                    created_at: '2026-03-02T09:30:00Z'
                    problems:
                    - code: required
                      detail: “Approval authority” is missing.
                      attr: authority
                      clause: null
                    - code: required
                      detail: “Technical service” is missing.
                      attr: technical_service
                      clause: null
                    advice: []
                    warnings: []
                    edition: R96/02
                    level: I
                    cycle: 8-mode
                    authority: null
                    technical_service: null
                    deterioration:
                      kind: additive
                      CO: 0.21
                      HC+NOx: 0.12
                      PT: 0.018
                    family:
                      name: EX44 Stage IIIA
                      common:
                        trade_name: Example Power
                        max_absorbed_power_kw:
                          idle: 0.5
                          intermediate: 2.5
                          rated: 4.0
                        mark_location: On the data plate, left side of the cylinder
                          block
                      engines:
                      - code: EX44-96
                        net_power_kw: 96
                        cylinders: 4
                        capacity_cm3: 4399
                        fuel_per_stroke_mm3:
                          max_torque: 118
                          rated: 96
                        peak_torque_nm: 529.2
                      - code: EX44-88
                        net_power_kw: 88
                        cylinders: 4
                        capacity_cm3: 4399
                        fuel_per_stroke_mm3:
                          max_torque: 109
                          rated: 88
                        peak_torque_nm: 487
                      - code: EX44-79
                        net_power_kw: 79
                        cylinders: 4
                        capacity_cm3: 4399
                        fuel_per_stroke_mm3:
                          max_torque: 98
                          rated: 80
                        peak_torque_nm: 438
                        injector_type: N6-140
                    vehicle: null
                    description: null
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Repeating the request with this key returns the first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
  /api/v1/applications/{id}/:
    get:
      operationId: applications_retrieve
      description: Applications for an approval or an extension.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - applications
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ApplicationDetail'
              examples:
                granted:
                  summary: Granted
                  value:
                    id: 00000000-0000-4000-8000-000000000005
                    case_id: 00000000-0000-4000-8000-000000000006
                    reference: A-000001
                    state: granted
                    state_reason: ''
                    manufacturer: 00000000-0000-4000-8000-000000000001
                    representative: null
                    is_extension: false
                    approval: 00000000-0000-4000-8000-00000000000e
                    parent_engine: EX44-96
                    parent_reason: 'EX44-96 has the highest fuel delivery per stroke
                      at maximum torque speed: 118 mm³.'
                    additional_engines: []
                    tests:
                    - 00000000-0000-4000-8000-00000000000c
                    carried_over_tests: []
                    communications:
                    - id: 00000000-0000-4000-8000-00000000000f
                      kind: granted
                      document: 00000000-0000-4000-8000-000000000010
                      information_document: 00000000-0000-4000-8000-000000000011
                      extension: 0
                      issued_on: '2026-03-02'
                      corrects: null
                    attachments:
                    - id: 00000000-0000-4000-8000-000000000008
                      item: ''
                      name: family.csv
                      size: 239
                      sha256: c4458164880df87014707b10e7150dae0de8dc9c17bc78f31a1ff3c7a4928a47
                      is_listing: true
                    - id: 00000000-0000-4000-8000-000000000007
                      item: chamber_drawing
                      name: piston-bowl.pdf
                      size: 8
                      sha256: 86edbaa24831badfa0a8b04bb410141e2ee4182b6d0014493fe262a7a331c20b
                    created_at: '2026-03-02T09:30:00Z'
                    problems: []
                    advice: []
                    warnings: []
                    edition: R96/02
                    level: I
                    cycle: 8-mode
                    authority: 00000000-0000-4000-8000-000000000002
                    technical_service: 00000000-0000-4000-8000-000000000003
                    deterioration:
                      kind: additive
                      CO: 0.21
                      HC+NOx: 0.12
                      PT: 0.018
                    family:
                      name: EX44 Stage IIIA
                      common:
                        trade_name: Example Power
                        max_absorbed_power_kw:
                          idle: 0.5
                          intermediate: 2.5
                          rated: 4.0
                        mark_location: On the data plate, left side of the cylinder
                          block
                      engines:
                      - code: EX44-96
                        net_power_kw: 96
                        cylinders: 4
                        capacity_cm3: 4399
                        fuel_per_stroke_mm3:
                          max_torque: 118
                          rated: 96
                        peak_torque_nm: 529.2
                      - code: EX44-88
                        net_power_kw: 88
                        cylinders: 4
                        capacity_cm3: 4399
                        fuel_per_stroke_mm3:
                          max_torque: 109
                          rated: 88
                        peak_torque_nm: 487
                      - code: EX44-79
                        net_power_kw: 79
                        cylinders: 4
                        capacity_cm3: 4399
                        fuel_per_stroke_mm3:
                          max_torque: 98
                          rated: 80
                        peak_torque_nm: 438
                        injector_type: N6-140
                    vehicle: null
                    description: null
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
    patch:
      operationId: applications_partial_update
      description: Replace the top-level keys given, in a draft only.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
      tags:
      - applications
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedBodyRequest'
            examples:
              naming-the-authority-and-the-service:
                summary: Naming the authority and the service
                value:
                  authority: 00000000-0000-4000-8000-000000000002
                  technical_service: 00000000-0000-4000-8000-000000000003
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ApplicationDetail'
              examples:
                naming-the-authority-and-the-service:
                  summary: Naming the authority and the service
                  value:
                    id: 00000000-0000-4000-8000-000000000005
                    case_id: 00000000-0000-4000-8000-000000000006
                    reference: A-000001
                    state: draft
                    state_reason: ''
                    manufacturer: 00000000-0000-4000-8000-000000000001
                    representative: null
                    is_extension: false
                    approval: null
                    parent_engine: EX44-96
                    parent_reason: 'EX44-96 has the highest fuel delivery per stroke
                      at maximum torque speed: 118 mm³.'
                    additional_engines: []
                    tests: []
                    carried_over_tests: []
                    communications: []
                    attachments: []
                    created_at: '2026-03-02T09:30:00Z'
                    problems: []
                    advice: []
                    warnings: []
                    edition: R96/02
                    level: I
                    cycle: 8-mode
                    authority: 00000000-0000-4000-8000-000000000002
                    technical_service: 00000000-0000-4000-8000-000000000003
                    deterioration:
                      kind: additive
                      CO: 0.21
                      HC+NOx: 0.12
                      PT: 0.018
                    family:
                      name: EX44 Stage IIIA
                      common:
                        trade_name: Example Power
                        max_absorbed_power_kw:
                          idle: 0.5
                          intermediate: 2.5
                          rated: 4.0
                        mark_location: On the data plate, left side of the cylinder
                          block
                      engines:
                      - code: EX44-96
                        net_power_kw: 96
                        cylinders: 4
                        capacity_cm3: 4399
                        fuel_per_stroke_mm3:
                          max_torque: 118
                          rated: 96
                        peak_torque_nm: 529.2
                      - code: EX44-88
                        net_power_kw: 88
                        cylinders: 4
                        capacity_cm3: 4399
                        fuel_per_stroke_mm3:
                          max_torque: 109
                          rated: 88
                        peak_torque_nm: 487
                      - code: EX44-79
                        net_power_kw: 79
                        cylinders: 4
                        capacity_cm3: 4399
                        fuel_per_stroke_mm3:
                          max_torque: 98
                          rated: 80
                        peak_torque_nm: 438
                        injector_type: N6-140
                    vehicle: null
                    description: null
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/applications/{id}/accept/:
    post:
      operationId: applications_accept_create
      description: The authority accepts, which orders the test of the parent engine
        and of any additional one.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Repeating the request with this key returns the first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
      tags:
      - applications
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AcceptRequest'
            examples:
              the-test-is-ordered:
                summary: The test is ordered
                value:
                  retest: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ApplicationDetail'
              examples:
                the-test-is-ordered:
                  summary: The test is ordered
                  value:
                    id: 00000000-0000-4000-8000-000000000005
                    case_id: 00000000-0000-4000-8000-000000000006
                    reference: A-000001
                    state: testing
                    state_reason: ''
                    manufacturer: 00000000-0000-4000-8000-000000000001
                    representative: null
                    is_extension: false
                    approval: null
                    parent_engine: EX44-96
                    parent_reason: 'EX44-96 has the highest fuel delivery per stroke
                      at maximum torque speed: 118 mm³.'
                    additional_engines: []
                    tests:
                    - 00000000-0000-4000-8000-00000000000c
                    carried_over_tests: []
                    communications: []
                    attachments:
                    - id: 00000000-0000-4000-8000-000000000008
                      item: ''
                      name: family.csv
                      size: 239
                      sha256: c4458164880df87014707b10e7150dae0de8dc9c17bc78f31a1ff3c7a4928a47
                      is_listing: true
                    - id: 00000000-0000-4000-8000-000000000007
                      item: chamber_drawing
                      name: piston-bowl.pdf
                      size: 8
                      sha256: 86edbaa24831badfa0a8b04bb410141e2ee4182b6d0014493fe262a7a331c20b
                    created_at: '2026-03-02T09:30:00Z'
                    problems: []
                    advice: []
                    warnings: []
                    edition: R96/02
                    level: I
                    cycle: 8-mode
                    authority: 00000000-0000-4000-8000-000000000002
                    technical_service: 00000000-0000-4000-8000-000000000003
                    deterioration:
                      kind: additive
                      CO: 0.21
                      HC+NOx: 0.12
                      PT: 0.018
                    family:
                      name: EX44 Stage IIIA
                      common:
                        trade_name: Example Power
                        max_absorbed_power_kw:
                          idle: 0.5
                          intermediate: 2.5
                          rated: 4.0
                        mark_location: On the data plate, left side of the cylinder
                          block
                      engines:
                      - code: EX44-96
                        net_power_kw: 96
                        cylinders: 4
                        capacity_cm3: 4399
                        fuel_per_stroke_mm3:
                          max_torque: 118
                          rated: 96
                        peak_torque_nm: 529.2
                      - code: EX44-88
                        net_power_kw: 88
                        cylinders: 4
                        capacity_cm3: 4399
                        fuel_per_stroke_mm3:
                          max_torque: 109
                          rated: 88
                        peak_torque_nm: 487
                      - code: EX44-79
                        net_power_kw: 79
                        cylinders: 4
                        capacity_cm3: 4399
                        fuel_per_stroke_mm3:
                          max_torque: 98
                          rated: 80
                        peak_torque_nm: 438
                        injector_type: N6-140
                    vehicle: null
                    description: null
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/applications/{id}/attachments/:
    post:
      operationId: applications_attachments_create
      description: Attach a drawing or another file to a draft.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Repeating the request with this key returns the first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
      tags:
      - applications
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/UploadRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Attachment'
              examples:
                a-drawing:
                  summary: A drawing
                  value:
                    id: 00000000-0000-4000-8000-000000000007
                    item: chamber_drawing
                    name: piston-bowl.pdf
                    size: 8
                    sha256: 86edbaa24831badfa0a8b04bb410141e2ee4182b6d0014493fe262a7a331c20b
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/applications/{id}/attachments/{attachment_id}/:
    get:
      operationId: applications_attachments_retrieve
      description: An attached file, as it was uploaded.
      parameters:
      - in: path
        name: attachment_id
        schema:
          type: string
          format: uuid
        required: true
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - applications
      security:
      - token: []
      responses:
        '200':
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
    delete:
      operationId: applications_attachments_destroy
      description: Take a file off the draft. Submissions that had it keep it.
      parameters:
      - in: path
        name: attachment_id
        schema:
          type: string
          format: uuid
        required: true
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
      tags:
      - applications
      security:
      - token: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/applications/{id}/cancel/:
    post:
      operationId: applications_cancel_create
      description: The applicant gives it up. Open tests are suspended.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Repeating the request with this key returns the first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
      tags:
      - applications
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ApplicationDetail'
              examples:
                cancelled:
                  summary: Cancelled
                  value:
                    id: 00000000-0000-4000-8000-000000000015
                    case_id: 00000000-0000-4000-8000-000000000006
                    reference: A-000002
                    state: cancelled
                    state_reason: ''
                    manufacturer: 00000000-0000-4000-8000-000000000001
                    representative: null
                    is_extension: true
                    approval: 00000000-0000-4000-8000-00000000000e
                    parent_engine: EX44-96
                    parent_reason: 'EX44-96 has the highest fuel delivery per stroke
                      at maximum torque speed: 118 mm³.'
                    additional_engines: []
                    tests: []
                    carried_over_tests: []
                    communications: []
                    attachments:
                    - id: 00000000-0000-4000-8000-000000000008
                      item: ''
                      name: family.csv
                      size: 239
                      sha256: c4458164880df87014707b10e7150dae0de8dc9c17bc78f31a1ff3c7a4928a47
                      is_listing: true
                    - id: 00000000-0000-4000-8000-000000000007
                      item: chamber_drawing
                      name: piston-bowl.pdf
                      size: 8
                      sha256: 86edbaa24831badfa0a8b04bb410141e2ee4182b6d0014493fe262a7a331c20b
                    created_at: '2026-03-02T09:30:00Z'
                    problems: []
                    advice: []
                    warnings: []
                    edition: R96/02
                    level: I
                    cycle: 8-mode
                    authority: 00000000-0000-4000-8000-000000000002
                    technical_service: 00000000-0000-4000-8000-000000000003
                    deterioration:
                      kind: additive
                      CO: 0.21
                      HC+NOx: 0.12
                      PT: 0.018
                    family:
                      name: EX44 Stage IIIA
                      common:
                        trade_name: Example Power
                        max_absorbed_power_kw:
                          idle: 0.5
                          intermediate: 2.5
                          rated: 4.0
                        mark_location: On the data plate, left side of the cylinder
                          block
                      engines:
                      - code: EX44-96
                        net_power_kw: 96
                        cylinders: 4
                        capacity_cm3: 4399
                        fuel_per_stroke_mm3:
                          max_torque: 118
                          rated: 96
                        peak_torque_nm: 529.2
                      - code: EX44-88
                        net_power_kw: 88
                        cylinders: 4
                        capacity_cm3: 4399
                        fuel_per_stroke_mm3:
                          max_torque: 109
                          rated: 88
                        peak_torque_nm: 487
                      - code: EX44-79
                        net_power_kw: 79
                        cylinders: 4
                        capacity_cm3: 4399
                        fuel_per_stroke_mm3:
                          max_torque: 98
                          rated: 80
                        peak_torque_nm: 438
                        injector_type: N6-140
                    vehicle: null
                    description: A further rating of 84 kW.
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/applications/{id}/changes/:
    get:
      operationId: applications_changes_retrieve
      description: The newest version that you can read, against the approved one
        and against the one before it.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - applications
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Comparisons'
              examples:
                one-item-corrected:
                  summary: One item corrected
                  value:
                    comparisons:
                    - old: '1'
                      new: draft
                      changes:
                      - item: pump_type
                        engine: ''
                        old: DP-410
                        new: DP-412
                        label: '3.2.1.2 Injection pump: type(s)'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
  /api/v1/applications/{id}/comments/:
    get:
      operationId: applications_comments_list
      description: Comments and answers, newest first.
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      tags:
      - applications
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedCommentList'
              examples:
                a-comment-that-awaits-its-answer:
                  summary: A comment that awaits its answer
                  value:
                    next: null
                    previous: null
                    results:
                    - id: 00000000-0000-4000-8000-000000000009
                      text: Is the pump not a DP-412?
                      item: pump_type
                      engine: ''
                      reply_to: null
                      author: Demo Officer
                      organisation: 00000000-0000-4000-8000-000000000002
                      created_at: '2026-03-02T09:30:00Z'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
    post:
      operationId: applications_comments_create
      description: Comment on an item, or answer a comment.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Repeating the request with this key returns the first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
      tags:
      - applications
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CommentRequest'
            examples:
              an-answer:
                summary: An answer
                value:
                  text: It is. Corrected.
                  reply_to: 00000000-0000-4000-8000-000000000009
              a-new-comment-on-an-item:
                summary: A new comment on an item
                value:
                  text: Is the pump not a DP-412?
                  item: pump_type
                  engine: EX44-79
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Comment'
              examples:
                an-answer:
                  summary: An answer
                  value:
                    id: 00000000-0000-4000-8000-00000000000a
                    text: It is. Corrected.
                    item: pump_type
                    engine: ''
                    reply_to: 00000000-0000-4000-8000-000000000009
                    author: Demo Applicant
                    organisation: 00000000-0000-4000-8000-000000000001
                    created_at: '2026-03-02T09:30:00Z'
                a-new-comment-on-an-item:
                  summary: A new comment on an item
                  value:
                    id: 00000000-0000-4000-8000-00000000000b
                    text: Is the pump not a DP-412?
                    item: pump_type
                    engine: EX44-79
                    reply_to: null
                    author: Demo Officer
                    organisation: 00000000-0000-4000-8000-000000000002
                    created_at: '2026-03-02T09:30:00Z'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/applications/{id}/copy/:
    post:
      operationId: applications_copy_create
      description: Start a new application from this one.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Repeating the request with this key returns the first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
      tags:
      - applications
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ApplicationDetail'
              examples:
                a-new-draft:
                  summary: A new draft
                  value:
                    id: 00000000-0000-4000-8000-000000000016
                    case_id: 00000000-0000-4000-8000-000000000017
                    reference: A-000003
                    state: draft
                    state_reason: ''
                    manufacturer: 00000000-0000-4000-8000-000000000001
                    representative: null
                    is_extension: false
                    approval: null
                    parent_engine: EX44-96
                    parent_reason: 'EX44-96 has the highest fuel delivery per stroke
                      at maximum torque speed: 118 mm³.'
                    additional_engines: []
                    tests: []
                    carried_over_tests: []
                    communications: []
                    attachments:
                    - id: 00000000-0000-4000-8000-000000000008
                      item: ''
                      name: family.csv
                      size: 239
                      sha256: c4458164880df87014707b10e7150dae0de8dc9c17bc78f31a1ff3c7a4928a47
                      is_listing: true
                    - id: 00000000-0000-4000-8000-000000000007
                      item: chamber_drawing
                      name: piston-bowl.pdf
                      size: 8
                      sha256: 86edbaa24831badfa0a8b04bb410141e2ee4182b6d0014493fe262a7a331c20b
                    created_at: '2026-03-02T09:30:00Z'
                    problems: []
                    advice: []
                    warnings: []
                    edition: R96/02
                    level: I
                    cycle: 8-mode
                    authority: 00000000-0000-4000-8000-000000000002
                    technical_service: 00000000-0000-4000-8000-000000000003
                    deterioration:
                      kind: additive
                      CO: 0.21
                      HC+NOx: 0.12
                      PT: 0.018
                    family:
                      name: EX44 Stage IIIA
                      common:
                        trade_name: Example Power
                        max_absorbed_power_kw:
                          idle: 0.5
                          intermediate: 2.5
                          rated: 4.0
                        mark_location: On the data plate, left side of the cylinder
                          block
                      engines:
                      - code: EX44-96
                        net_power_kw: 96
                        cylinders: 4
                        capacity_cm3: 4399
                        fuel_per_stroke_mm3:
                          max_torque: 118
                          rated: 96
                        peak_torque_nm: 529.2
                      - code: EX44-88
                        net_power_kw: 88
                        cylinders: 4
                        capacity_cm3: 4399
                        fuel_per_stroke_mm3:
                          max_torque: 109
                          rated: 88
                        peak_torque_nm: 487
                      - code: EX44-79
                        net_power_kw: 79
                        cylinders: 4
                        capacity_cm3: 4399
                        fuel_per_stroke_mm3:
                          max_torque: 98
                          rated: 80
                        peak_torque_nm: 438
                        injector_type: N6-140
                    vehicle: null
                    description: null
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/applications/{id}/grant/:
    post:
      operationId: applications_grant_create
      description: The authority grants the approval or its extension. Every test
        engine needs a signed pass.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Repeating the request with this key returns the first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
      tags:
      - applications
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/GrantRequest'
            examples:
              granted:
                summary: Granted
                value:
                  production_controls_verified: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ApplicationDetail'
              examples:
                granted:
                  summary: Granted
                  value:
                    id: 00000000-0000-4000-8000-000000000005
                    case_id: 00000000-0000-4000-8000-000000000006
                    reference: A-000001
                    state: granted
                    state_reason: ''
                    manufacturer: 00000000-0000-4000-8000-000000000001
                    representative: null
                    is_extension: false
                    approval: 00000000-0000-4000-8000-00000000000e
                    parent_engine: EX44-96
                    parent_reason: 'EX44-96 has the highest fuel delivery per stroke
                      at maximum torque speed: 118 mm³.'
                    additional_engines: []
                    tests:
                    - 00000000-0000-4000-8000-00000000000c
                    carried_over_tests: []
                    communications:
                    - id: 00000000-0000-4000-8000-00000000000f
                      kind: granted
                      document: 00000000-0000-4000-8000-000000000010
                      information_document: 00000000-0000-4000-8000-000000000011
                      extension: 0
                      issued_on: '2026-03-02'
                      corrects: null
                    attachments:
                    - id: 00000000-0000-4000-8000-000000000008
                      item: ''
                      name: family.csv
                      size: 239
                      sha256: c4458164880df87014707b10e7150dae0de8dc9c17bc78f31a1ff3c7a4928a47
                      is_listing: true
                    - id: 00000000-0000-4000-8000-000000000007
                      item: chamber_drawing
                      name: piston-bowl.pdf
                      size: 8
                      sha256: 86edbaa24831badfa0a8b04bb410141e2ee4182b6d0014493fe262a7a331c20b
                    created_at: '2026-03-02T09:30:00Z'
                    problems: []
                    advice: []
                    warnings: []
                    edition: R96/02
                    level: I
                    cycle: 8-mode
                    authority: 00000000-0000-4000-8000-000000000002
                    technical_service: 00000000-0000-4000-8000-000000000003
                    deterioration:
                      kind: additive
                      CO: 0.21
                      HC+NOx: 0.12
                      PT: 0.018
                    family:
                      name: EX44 Stage IIIA
                      common:
                        trade_name: Example Power
                        max_absorbed_power_kw:
                          idle: 0.5
                          intermediate: 2.5
                          rated: 4.0
                        mark_location: On the data plate, left side of the cylinder
                          block
                      engines:
                      - code: EX44-96
                        net_power_kw: 96
                        cylinders: 4
                        capacity_cm3: 4399
                        fuel_per_stroke_mm3:
                          max_torque: 118
                          rated: 96
                        peak_torque_nm: 529.2
                      - code: EX44-88
                        net_power_kw: 88
                        cylinders: 4
                        capacity_cm3: 4399
                        fuel_per_stroke_mm3:
                          max_torque: 109
                          rated: 88
                        peak_torque_nm: 487
                      - code: EX44-79
                        net_power_kw: 79
                        cylinders: 4
                        capacity_cm3: 4399
                        fuel_per_stroke_mm3:
                          max_torque: 98
                          rated: 80
                        peak_torque_nm: 438
                        injector_type: N6-140
                    vehicle: null
                    description: null
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          description: The state is wrong, or a guard refuses.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
              examples:
                the-production-controls-are-not-verified:
                  summary: The production controls are not verified
                  value:
                    type: client_error
                    errors:
                    - code: production_controls_unverified
                      detail: Verify the production controls first.
                      attr: production_controls_verified
                      clause: 3.2.1
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/applications/{id}/listing/:
    post:
      operationId: applications_listing_create
      description: Replace a draft's engines by those of a spreadsheet, which becomes
        an attachment.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Repeating the request with this key returns the first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
      tags:
      - applications
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/ListingUploadRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Listing'
              examples:
                three-engines:
                  summary: Three engines
                  value:
                    engines:
                    - code: EX44-96
                      net_power_kw: 96
                      cylinders: 4
                      capacity_cm3: 4399
                      fuel_per_stroke_mm3:
                        max_torque: 118
                        rated: 96
                      peak_torque_nm: 529.2
                    - code: EX44-88
                      net_power_kw: 88
                      cylinders: 4
                      capacity_cm3: 4399
                      fuel_per_stroke_mm3:
                        max_torque: 109
                        rated: 88
                      peak_torque_nm: 487
                    - code: EX44-79
                      net_power_kw: 79
                      cylinders: 4
                      capacity_cm3: 4399
                      fuel_per_stroke_mm3:
                        max_torque: 98
                        rated: 80
                      peak_torque_nm: 438
                      injector_type: N6-140
                    cells:
                      EX44-96:
                        code: A2
                        net_power_kw: B2
                        cylinders: C2
                        capacity_cm3: D2
                        fuel_per_stroke_mm3.max_torque: E2
                        fuel_per_stroke_mm3.rated: F2
                        peak_torque_nm: G2
                        injector_type: H2
                      EX44-88:
                        code: A3
                        net_power_kw: B3
                        cylinders: C3
                        capacity_cm3: D3
                        fuel_per_stroke_mm3.max_torque: E3
                        fuel_per_stroke_mm3.rated: F3
                        peak_torque_nm: G3
                        injector_type: H3
                      EX44-79:
                        code: A4
                        net_power_kw: B4
                        cylinders: C4
                        capacity_cm3: D4
                        fuel_per_stroke_mm3.max_torque: E4
                        fuel_per_stroke_mm3.rated: F4
                        peak_torque_nm: G4
                        injector_type: H4
                    converted_from: {}
                    unread_columns: []
                    notes: []
                    removed: []
                    parent_engine: EX44-96
                    parent_reason: 'EX44-96 has the highest fuel delivery per stroke
                      at maximum torque speed: 118 mm³.'
                    breaches: []
          description: ''
        '400':
          description: 'Bad input: every bad field at once.'
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
              examples:
                a-cell-without-a-value:
                  summary: A cell without a value
                  value:
                    type: validation_error
                    errors:
                    - code: unreadable
                      detail: The cell in row 3, column E (“Fuel at max. torque [mm3]”,
                        fuel_per_stroke_mm3.max_torque) holds “#N/A”, which marks
                        a missing reading.
                      attr: file
                      clause: null
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/applications/{id}/listing/preview/:
    post:
      operationId: applications_listing_preview_create
      description: What that spreadsheet would make of the draft. Nothing is kept.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Repeating the request with this key returns the first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
      tags:
      - applications
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/ListingUploadRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Listing'
              examples:
                three-engines:
                  summary: Three engines
                  value:
                    engines:
                    - code: EX44-96
                      net_power_kw: 96
                      cylinders: 4
                      capacity_cm3: 4399
                      fuel_per_stroke_mm3:
                        max_torque: 118
                        rated: 96
                      peak_torque_nm: 529.2
                    - code: EX44-88
                      net_power_kw: 88
                      cylinders: 4
                      capacity_cm3: 4399
                      fuel_per_stroke_mm3:
                        max_torque: 109
                        rated: 88
                      peak_torque_nm: 487
                    - code: EX44-79
                      net_power_kw: 79
                      cylinders: 4
                      capacity_cm3: 4399
                      fuel_per_stroke_mm3:
                        max_torque: 98
                        rated: 80
                      peak_torque_nm: 438
                      injector_type: N6-140
                    cells:
                      EX44-96:
                        code: A2
                        net_power_kw: B2
                        cylinders: C2
                        capacity_cm3: D2
                        fuel_per_stroke_mm3.max_torque: E2
                        fuel_per_stroke_mm3.rated: F2
                        peak_torque_nm: G2
                        injector_type: H2
                      EX44-88:
                        code: A3
                        net_power_kw: B3
                        cylinders: C3
                        capacity_cm3: D3
                        fuel_per_stroke_mm3.max_torque: E3
                        fuel_per_stroke_mm3.rated: F3
                        peak_torque_nm: G3
                        injector_type: H3
                      EX44-79:
                        code: A4
                        net_power_kw: B4
                        cylinders: C4
                        capacity_cm3: D4
                        fuel_per_stroke_mm3.max_torque: E4
                        fuel_per_stroke_mm3.rated: F4
                        peak_torque_nm: G4
                        injector_type: H4
                    converted_from: {}
                    unread_columns: []
                    notes: []
                    removed: []
                    parent_engine: EX44-96
                    parent_reason: 'EX44-96 has the highest fuel delivery per stroke
                      at maximum torque speed: 118 mm³.'
                    breaches: []
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/applications/{id}/listing/template/:
    get:
      operationId: applications_listing_template_retrieve
      description: An empty listing for the draft's cycle.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: query
        name: type
        schema:
          type: string
          enum:
          - csv
          - xlsx
        description: A workbook by default.
      tags:
      - applications
      security:
      - token: []
      responses:
        '200':
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
  /api/v1/applications/{id}/refuse/:
    post:
      operationId: applications_refuse_create
      description: The authority refuses, and the refusal is communicated.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Repeating the request with this key returns the first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
      tags:
      - applications
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DecisionReasonRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ApplicationDetail'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/applications/{id}/return/:
    post:
      operationId: applications_return_create
      description: The authority makes it a draft again. Open tests are suspended.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Repeating the request with this key returns the first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
      tags:
      - applications
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DecisionReasonRequest'
            examples:
              returned:
                summary: Returned
                value:
                  reason: See the comment on the injection pump.
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ApplicationDetail'
              examples:
                returned:
                  summary: Returned
                  value:
                    id: 00000000-0000-4000-8000-000000000005
                    case_id: 00000000-0000-4000-8000-000000000006
                    reference: A-000001
                    state: draft
                    state_reason: See the comment on the injection pump.
                    manufacturer: 00000000-0000-4000-8000-000000000001
                    representative: null
                    is_extension: false
                    approval: null
                    parent_engine: EX44-96
                    parent_reason: 'EX44-96 has the highest fuel delivery per stroke
                      at maximum torque speed: 118 mm³.'
                    additional_engines: []
                    tests: []
                    carried_over_tests: []
                    communications: []
                    attachments:
                    - id: 00000000-0000-4000-8000-000000000008
                      item: ''
                      name: family.csv
                      size: 239
                      sha256: c4458164880df87014707b10e7150dae0de8dc9c17bc78f31a1ff3c7a4928a47
                      is_listing: true
                    - id: 00000000-0000-4000-8000-000000000007
                      item: chamber_drawing
                      name: piston-bowl.pdf
                      size: 8
                      sha256: 86edbaa24831badfa0a8b04bb410141e2ee4182b6d0014493fe262a7a331c20b
                    created_at: '2026-03-02T09:30:00Z'
                    problems: []
                    advice: []
                    warnings: []
                    edition: R96/02
                    level: I
                    cycle: 8-mode
                    authority: 00000000-0000-4000-8000-000000000002
                    technical_service: 00000000-0000-4000-8000-000000000003
                    deterioration:
                      kind: additive
                      CO: 0.21
                      HC+NOx: 0.12
                      PT: 0.018
                    family:
                      name: EX44 Stage IIIA
                      common:
                        trade_name: Example Power
                        max_absorbed_power_kw:
                          idle: 0.5
                          intermediate: 2.5
                          rated: 4.0
                        mark_location: On the data plate, left side of the cylinder
                          block
                      engines:
                      - code: EX44-96
                        net_power_kw: 96
                        cylinders: 4
                        capacity_cm3: 4399
                        fuel_per_stroke_mm3:
                          max_torque: 118
                          rated: 96
                        peak_torque_nm: 529.2
                      - code: EX44-88
                        net_power_kw: 88
                        cylinders: 4
                        capacity_cm3: 4399
                        fuel_per_stroke_mm3:
                          max_torque: 109
                          rated: 88
                        peak_torque_nm: 487
                      - code: EX44-79
                        net_power_kw: 79
                        cylinders: 4
                        capacity_cm3: 4399
                        fuel_per_stroke_mm3:
                          max_torque: 98
                          rated: 80
                        peak_torque_nm: 438
                        injector_type: N6-140
                    vehicle: null
                    description: null
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/applications/{id}/submissions/:
    get:
      operationId: applications_submissions_list
      description: Every version that was submitted, newest first.
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      tags:
      - applications
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedSubmissionList'
              examples:
                two-submissions:
                  summary: Two submissions
                  value:
                    next: null
                    previous: null
                    results:
                    - number: 2
                      created_at: '2026-03-02T09:30:00Z'
                      submitted_by: Demo Applicant (Example Engine Works)
                      body:
                        edition: R96/02
                        level: I
                        cycle: 8-mode
                        authority: 00000000-0000-4000-8000-000000000002
                        technical_service: 00000000-0000-4000-8000-000000000003
                        deterioration:
                          kind: additive
                          CO: 0.21
                          HC+NOx: 0.12
                          PT: 0.018
                        family:
                          name: EX44 Stage IIIA
                          common:
                            trade_name: Example Power
                            max_absorbed_power_kw:
                              idle: 0.5
                              intermediate: 2.5
                              rated: 4.0
                            mark_location: On the data plate, left side of the cylinder
                              block
                          engines:
                          - code: EX44-96
                            net_power_kw: 96
                            cylinders: 4
                            capacity_cm3: 4399
                            fuel_per_stroke_mm3:
                              max_torque: 118
                              rated: 96
                            peak_torque_nm: 529.2
                          - code: EX44-88
                            net_power_kw: 88
                            cylinders: 4
                            capacity_cm3: 4399
                            fuel_per_stroke_mm3:
                              max_torque: 109
                              rated: 88
                            peak_torque_nm: 487
                          - code: EX44-79
                            net_power_kw: 79
                            cylinders: 4
                            capacity_cm3: 4399
                            fuel_per_stroke_mm3:
                              max_torque: 98
                              rated: 80
                            peak_torque_nm: 438
                            injector_type: N6-140
                      attachments:
                      - id: 00000000-0000-4000-8000-000000000008
                        item: ''
                        name: family.csv
                        size: 239
                        sha256: c4458164880df87014707b10e7150dae0de8dc9c17bc78f31a1ff3c7a4928a47
                        is_listing: true
                      - id: 00000000-0000-4000-8000-000000000007
                        item: chamber_drawing
                        name: piston-bowl.pdf
                        size: 8
                        sha256: 86edbaa24831badfa0a8b04bb410141e2ee4182b6d0014493fe262a7a331c20b
                    - number: 1
                      created_at: '2026-03-02T09:30:00Z'
                      submitted_by: Demo Applicant (Example Engine Works)
                      body:
                        edition: R96/02
                        level: I
                        cycle: 8-mode
                        authority: 00000000-0000-4000-8000-000000000002
                        technical_service: 00000000-0000-4000-8000-000000000003
                        deterioration:
                          kind: additive
                          CO: 0.21
                          HC+NOx: 0.12
                          PT: 0.018
                        family:
                          name: EX44 Stage IIIA
                          common:
                            trade_name: Example Power
                            max_absorbed_power_kw:
                              idle: 0.5
                              intermediate: 2.5
                              rated: 4.0
                            mark_location: On the data plate, left side of the cylinder
                              block
                          engines:
                          - code: EX44-96
                            net_power_kw: 96
                            cylinders: 4
                            capacity_cm3: 4399
                            fuel_per_stroke_mm3:
                              max_torque: 118
                              rated: 96
                            peak_torque_nm: 529.2
                          - code: EX44-88
                            net_power_kw: 88
                            cylinders: 4
                            capacity_cm3: 4399
                            fuel_per_stroke_mm3:
                              max_torque: 109
                              rated: 88
                            peak_torque_nm: 487
                          - code: EX44-79
                            net_power_kw: 79
                            cylinders: 4
                            capacity_cm3: 4399
                            fuel_per_stroke_mm3:
                              max_torque: 98
                              rated: 80
                            peak_torque_nm: 438
                            injector_type: N6-140
                      attachments:
                      - id: 00000000-0000-4000-8000-000000000008
                        item: ''
                        name: family.csv
                        size: 239
                        sha256: c4458164880df87014707b10e7150dae0de8dc9c17bc78f31a1ff3c7a4928a47
                        is_listing: true
                      - id: 00000000-0000-4000-8000-000000000007
                        item: chamber_drawing
                        name: piston-bowl.pdf
                        size: 8
                        sha256: 86edbaa24831badfa0a8b04bb410141e2ee4182b6d0014493fe262a7a331c20b
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
  /api/v1/applications/{id}/submit/:
    post:
      operationId: applications_submit_create
      description: Hand the draft in. A 409 lists all that is missing or breaks a
        family rule.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Repeating the request with this key returns the first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
      tags:
      - applications
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ApplicationDetail'
              examples:
                submitted:
                  summary: Submitted
                  value:
                    id: 00000000-0000-4000-8000-000000000005
                    case_id: 00000000-0000-4000-8000-000000000006
                    reference: A-000001
                    state: submitted
                    state_reason: ''
                    manufacturer: 00000000-0000-4000-8000-000000000001
                    representative: null
                    is_extension: false
                    approval: null
                    parent_engine: EX44-96
                    parent_reason: 'EX44-96 has the highest fuel delivery per stroke
                      at maximum torque speed: 118 mm³.'
                    additional_engines: []
                    tests: []
                    carried_over_tests: []
                    communications: []
                    attachments:
                    - id: 00000000-0000-4000-8000-000000000008
                      item: ''
                      name: family.csv
                      size: 239
                      sha256: c4458164880df87014707b10e7150dae0de8dc9c17bc78f31a1ff3c7a4928a47
                      is_listing: true
                    - id: 00000000-0000-4000-8000-000000000007
                      item: chamber_drawing
                      name: piston-bowl.pdf
                      size: 8
                      sha256: 86edbaa24831badfa0a8b04bb410141e2ee4182b6d0014493fe262a7a331c20b
                    created_at: '2026-03-02T09:30:00Z'
                    problems: []
                    advice: []
                    warnings: []
                    edition: R96/02
                    level: I
                    cycle: 8-mode
                    authority: 00000000-0000-4000-8000-000000000002
                    technical_service: 00000000-0000-4000-8000-000000000003
                    deterioration:
                      kind: additive
                      CO: 0.21
                      HC+NOx: 0.12
                      PT: 0.018
                    family:
                      name: EX44 Stage IIIA
                      common:
                        trade_name: Example Power
                        max_absorbed_power_kw:
                          idle: 0.5
                          intermediate: 2.5
                          rated: 4.0
                        mark_location: On the data plate, left side of the cylinder
                          block
                      engines:
                      - code: EX44-96
                        net_power_kw: 96
                        cylinders: 4
                        capacity_cm3: 4399
                        fuel_per_stroke_mm3:
                          max_torque: 118
                          rated: 96
                        peak_torque_nm: 529.2
                      - code: EX44-88
                        net_power_kw: 88
                        cylinders: 4
                        capacity_cm3: 4399
                        fuel_per_stroke_mm3:
                          max_torque: 109
                          rated: 88
                        peak_torque_nm: 487
                      - code: EX44-79
                        net_power_kw: 79
                        cylinders: 4
                        capacity_cm3: 4399
                        fuel_per_stroke_mm3:
                          max_torque: 98
                          rated: 80
                        peak_torque_nm: 438
                        injector_type: N6-140
                    vehicle: null
                    description: null
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          description: The state is wrong, or a guard refuses.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
              examples:
                the-draft-is-not-complete:
                  summary: The draft is not complete
                  value:
                    type: client_error
                    errors:
                    - code: required
                      detail: “Approval authority” is missing.
                      attr: authority
                      clause: null
                    - code: required
                      detail: “Technical service” is missing.
                      attr: technical_service
                      clause: null
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/applications/{id}/test-engines/:
    post:
      operationId: applications_test_engines_create
      description: The authority or the technical service calls for an additional
        engine, or for another parent.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Repeating the request with this key returns the first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
      tags:
      - applications
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/EngineRequestRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ApplicationDetail'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/approvals/:
    get:
      operationId: approvals_list
      description: Approvals. A manufacturer reads its own; authorities and technical
        services read all.
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: query
        name: edition
        schema:
          type: string
      - in: query
        name: law
        schema:
          type: string
          x-spec-enum-id: 5c9c8af676122baf
          enum:
          - 88/77/EEC
          - R96
        description: |-
          * `R96` - UN Regulation No. 96
          * `88/77/EEC` - Directive 88/77/EEC
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: state
        schema:
          type: string
          x-spec-enum-id: 5f5ebc930f2b549e
          enum:
          - discontinued
          - valid
          - withdrawn
        description: |-
          * `valid` - Valid
          * `withdrawn` - Withdrawn
          * `discontinued` - Production discontinued
      tags:
      - approvals
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedApprovalList'
              examples:
                one-approval:
                  summary: One approval
                  value:
                    next: null
                    previous: null
                    results:
                    - id: 00000000-0000-4000-8000-00000000000e
                      case_id: 00000000-0000-4000-8000-000000000006
                      state: valid
                      state_reason: ''
                      number: '020001'
                      full_number: E4*96R02/00*0001*00
                      extension: 0
                      law: R96
                      edition: R96/02
                      level: I
                      cycle: 8-mode
                      is_vehicle: false
                      family_name: EX44 Stage IIIA
                      engine_codes:
                      - EX44-96
                      - EX44-88
                      - EX44-79
                      parent_engine: EX44-96
                      holder: 00000000-0000-4000-8000-000000000001
                      holder_name: Example Engine Works
                      authority: 00000000-0000-4000-8000-000000000002
                      technical_service: 00000000-0000-4000-8000-000000000003
                      application: 00000000-0000-4000-8000-000000000005
                      granted_on: '2026-03-02'
                      extended_on: null
                      notice_given_on: null
                      ended_on: null
                      communications:
                      - id: 00000000-0000-4000-8000-00000000000f
                        kind: granted
                        document: 00000000-0000-4000-8000-000000000010
                        information_document: 00000000-0000-4000-8000-000000000011
                        extension: 0
                        issued_on: '2026-03-02'
                        corrects: null
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
  /api/v1/approvals/{approval_id}/control-plans/:
    get:
      operationId: approvals_control_plans_list
      description: The versions of the holder's control plan, newest first.
      parameters:
      - in: path
        name: approval_id
        schema:
          type: string
          format: uuid
        required: true
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      tags:
      - approvals
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedControlPlanList'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
    post:
      operationId: approvals_control_plans_create
      description: File a new version. For the holder.
      parameters:
      - in: path
        name: approval_id
        schema:
          type: string
          format: uuid
        required: true
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Repeating the request with this key returns the first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
      tags:
      - approvals
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ControlPlanRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ControlPlan'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/approvals/{approval_id}/control-plans/{id}/accept/:
    post:
      operationId: approvals_control_plans_accept_create
      description: Accept the latest version. For the granting authority.
      parameters:
      - in: path
        name: approval_id
        schema:
          type: string
          format: uuid
        required: true
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Repeating the request with this key returns the first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
      tags:
      - approvals
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ControlPlan'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/approvals/{approval_id}/cop-checks/:
    get:
      operationId: approvals_cop_checks_list
      description: An approval's checks of conformity of production.
      parameters:
      - in: path
        name: approval_id
        schema:
          type: string
          format: uuid
        required: true
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: state
        schema:
          type: string
          x-spec-enum-id: 5eb4ebd775477751
          enum:
          - cancelled
          - conforms
          - does_not_conform
          - engine_needed
          - first_failed
          - sample_proposed
          - sampling
          - testing
        description: |-
          * `testing` - Testing the first engine
          * `first_failed` - First engine failed
          * `sample_proposed` - Sample proposed
          * `sampling` - Testing the sample
          * `engine_needed` - A further engine is needed
          * `conforms` - Conforms
          * `does_not_conform` - Does not conform
          * `cancelled` - Cancelled
      tags:
      - approvals
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedCopCheckList'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
    post:
      operationId: approvals_cop_checks_create
      description: Take an engine, or a sequential sample's first three, and order
        the tests. For the granting authority.
      parameters:
      - in: path
        name: approval_id
        schema:
          type: string
          format: uuid
        required: true
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Repeating the request with this key returns the first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
      tags:
      - approvals
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TakeEngineRequest'
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CopCheck'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/approvals/{approval_id}/inspections/:
    get:
      operationId: approvals_inspections_list
      description: The authority's inspections of the holder's production.
      parameters:
      - in: path
        name: approval_id
        schema:
          type: string
          format: uuid
        required: true
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      tags:
      - approvals
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedInspectionList'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
    post:
      operationId: approvals_inspections_create
      description: Record one. For the granting authority.
      parameters:
      - in: path
        name: approval_id
        schema:
          type: string
          format: uuid
        required: true
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Repeating the request with this key returns the first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
      tags:
      - approvals
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/InspectionRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Inspection'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/approvals/{approval_id}/next-inspection/:
    get:
      operationId: approvals_next_inspection_retrieve
      description: When the next inspection falls due; 404 if none does.
      parameters:
      - in: path
        name: approval_id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - approvals
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/NextInspection'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
    put:
      operationId: approvals_next_inspection_update
      description: Set the day. For the granting authority.
      parameters:
      - in: path
        name: approval_id
        schema:
          type: string
          format: uuid
        required: true
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
      tags:
      - approvals
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NextInspectionRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/NextInspection'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/approvals/{approval_id}/production-tests/:
    get:
      operationId: approvals_production_tests_list
      description: The holder's log of its own production tests.
      parameters:
      - in: path
        name: approval_id
        schema:
          type: string
          format: uuid
        required: true
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: query
        name: engine_code
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      tags:
      - approvals
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedProductionTestList'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
    post:
      operationId: approvals_production_tests_create
      description: Log one test. For the holder. A value over a limit opens corrective
        action.
      parameters:
      - in: path
        name: approval_id
        schema:
          type: string
          format: uuid
        required: true
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Repeating the request with this key returns the first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
      tags:
      - approvals
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ProductionTestRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ProductionTest'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/approvals/{approval_id}/production-tests/{id}/retract/:
    post:
      operationId: approvals_production_tests_retract_create
      description: Strike out a wrong entry. For the holder.
      parameters:
      - in: path
        name: approval_id
        schema:
          type: string
          format: uuid
        required: true
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Repeating the request with this key returns the first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
      tags:
      - approvals
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ConformityReasonRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ProductionTest'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/approvals/{approval_id}/production-tests/control-charts/:
    get:
      operationId: approvals_production_tests_control_charts_retrieve
      description: The figures of the control chart for each limit.
      parameters:
      - in: path
        name: approval_id
        schema:
          type: string
          format: uuid
        required: true
      - in: query
        name: engine_code
        schema:
          type: string
        description: By default the parent engine's.
      tags:
      - approvals
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ControlCharts'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
  /api/v1/approvals/{id}/:
    get:
      operationId: approvals_retrieve
      description: Approvals. A manufacturer reads its own; authorities and technical
        services read all.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - approvals
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Approval'
              examples:
                valid:
                  summary: Valid
                  value:
                    id: 00000000-0000-4000-8000-00000000000e
                    case_id: 00000000-0000-4000-8000-000000000006
                    state: valid
                    state_reason: ''
                    number: '020001'
                    full_number: E4*96R02/00*0001*00
                    extension: 0
                    law: R96
                    edition: R96/02
                    level: I
                    cycle: 8-mode
                    is_vehicle: false
                    family_name: EX44 Stage IIIA
                    engine_codes:
                    - EX44-96
                    - EX44-88
                    - EX44-79
                    parent_engine: EX44-96
                    holder: 00000000-0000-4000-8000-000000000001
                    holder_name: Example Engine Works
                    authority: 00000000-0000-4000-8000-000000000002
                    technical_service: 00000000-0000-4000-8000-000000000003
                    application: 00000000-0000-4000-8000-000000000005
                    granted_on: '2026-03-02'
                    extended_on: null
                    notice_given_on: null
                    ended_on: null
                    communications:
                    - id: 00000000-0000-4000-8000-00000000000f
                      kind: granted
                      document: 00000000-0000-4000-8000-000000000010
                      information_document: 00000000-0000-4000-8000-000000000011
                      extension: 0
                      issued_on: '2026-03-02'
                      corrects: null
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
  /api/v1/approvals/{id}/compile-package/:
    post:
      operationId: approvals_compile_package_create
      description: The granting authority has the information package made for an
        approval that was granted without one.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Repeating the request with this key returns the first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
      tags:
      - approvals
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Approval'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/approvals/{id}/discontinue/:
    post:
      operationId: approvals_discontinue_create
      description: The holder's call gives notice; the granting authority's then ends
        the approval and communicates it.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Repeating the request with this key returns the first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
      tags:
      - approvals
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ExtentRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Approval'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/approvals/{id}/entry/:
    patch:
      operationId: approvals_entry_partial_update
      description: An officer of its authority corrects an imported entry. Give the
        reason, and only the items that change.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
      tags:
      - approvals
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedEntryCorrectionRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RegisterEntry'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/approvals/{id}/file.zip:
    get:
      operationId: approvals_file.zip_retrieve
      description: The whole file, as far as you may see it.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - approvals
      security:
      - token: []
      responses:
        '200':
          content:
            application/zip:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
  /api/v1/approvals/{id}/installation-check/:
    post:
      operationId: approvals_installation_check_create
      description: Hold an installation against the approved limits. Nothing is stored.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Repeating the request with this key returns the first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
      tags:
      - approvals
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/InstallationRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/InstallationCheck'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/approvals/{id}/mark.pdf:
    get:
      operationId: approvals_mark.pdf_retrieve
      description: The approval mark on a page, true to scale.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: query
        name: size
        schema:
          type: number
          format: double
        description: 'In mm: the circle''s diameter, at least 8, or the height of
          the Directive''s letters.'
      tags:
      - approvals
      security:
      - token: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
  /api/v1/approvals/{id}/mark.svg:
    get:
      operationId: approvals_mark.svg_retrieve
      description: The approval mark, in millimetres.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: query
        name: size
        schema:
          type: number
          format: double
        description: 'In mm: the circle''s diameter, at least 8, or the height of
          the Directive''s letters.'
      tags:
      - approvals
      security:
      - token: []
      responses:
        '200':
          content:
            image/svg+xml:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
  /api/v1/approvals/{id}/markings/mark.pdf:
    get:
      operationId: approvals_markings_mark.pdf_retrieve
      description: The approval mark or the data plate, true to scale. For the parties
        to the approval.
      parameters:
      - in: query
        name: engine_code
        schema:
          type: string
        description: On the plate; by default the parent engine's.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: query
        name: others
        schema:
          type: string
        description: 'For Model B, separated by `;`: `24 R - 031628 1.30`.'
      - in: query
        name: serial_number
        schema:
          type: string
        description: On the plate; by default blank, for stamping.
      - in: query
        name: size
        schema:
          type: number
          format: double
        description: The circle's diameter, or the letters' height, in mm.
      tags:
      - approvals
      security:
      - token: []
      responses:
        '200':
          content:
            image/svg+xml:
              schema:
                type: string
                format: binary
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
  /api/v1/approvals/{id}/markings/mark.svg:
    get:
      operationId: approvals_markings_mark.svg_retrieve
      description: The approval mark or the data plate, true to scale. For the parties
        to the approval.
      parameters:
      - in: query
        name: engine_code
        schema:
          type: string
        description: On the plate; by default the parent engine's.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: query
        name: others
        schema:
          type: string
        description: 'For Model B, separated by `;`: `24 R - 031628 1.30`.'
      - in: query
        name: serial_number
        schema:
          type: string
        description: On the plate; by default blank, for stamping.
      - in: query
        name: size
        schema:
          type: number
          format: double
        description: The circle's diameter, or the letters' height, in mm.
      tags:
      - approvals
      security:
      - token: []
      responses:
        '200':
          content:
            image/svg+xml:
              schema:
                type: string
                format: binary
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
  /api/v1/approvals/{id}/markings/plate.pdf:
    get:
      operationId: approvals_markings_plate.pdf_retrieve
      description: The approval mark or the data plate, true to scale. For the parties
        to the approval.
      parameters:
      - in: query
        name: engine_code
        schema:
          type: string
        description: On the plate; by default the parent engine's.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: query
        name: others
        schema:
          type: string
        description: 'For Model B, separated by `;`: `24 R - 031628 1.30`.'
      - in: query
        name: serial_number
        schema:
          type: string
        description: On the plate; by default blank, for stamping.
      - in: query
        name: size
        schema:
          type: number
          format: double
        description: The circle's diameter, or the letters' height, in mm.
      tags:
      - approvals
      security:
      - token: []
      responses:
        '200':
          content:
            image/svg+xml:
              schema:
                type: string
                format: binary
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
  /api/v1/approvals/{id}/markings/plate.svg:
    get:
      operationId: approvals_markings_plate.svg_retrieve
      description: The approval mark or the data plate, true to scale. For the parties
        to the approval.
      parameters:
      - in: query
        name: engine_code
        schema:
          type: string
        description: On the plate; by default the parent engine's.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: query
        name: others
        schema:
          type: string
        description: 'For Model B, separated by `;`: `24 R - 031628 1.30`.'
      - in: query
        name: serial_number
        schema:
          type: string
        description: On the plate; by default blank, for stamping.
      - in: query
        name: size
        schema:
          type: number
          format: double
        description: The circle's diameter, or the letters' height, in mm.
      tags:
      - approvals
      security:
      - token: []
      responses:
        '200':
          content:
            image/svg+xml:
              schema:
                type: string
                format: binary
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
  /api/v1/approvals/{id}/modifications/:
    post:
      operationId: approvals_modifications_create
      description: The holder gets a draft application for an extension, filled in
        from the approval.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Repeating the request with this key returns the first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
      tags:
      - approvals
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ModificationRequest'
            examples:
              a-draft-for-an-extension:
                summary: A draft for an extension
                value:
                  description: A further rating of 84 kW.
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ApplicationDetail'
              examples:
                a-draft-for-an-extension:
                  summary: A draft for an extension
                  value:
                    id: 00000000-0000-4000-8000-000000000015
                    case_id: 00000000-0000-4000-8000-000000000006
                    reference: A-000002
                    state: draft
                    state_reason: ''
                    manufacturer: 00000000-0000-4000-8000-000000000001
                    representative: null
                    is_extension: true
                    approval: 00000000-0000-4000-8000-00000000000e
                    parent_engine: EX44-96
                    parent_reason: 'EX44-96 has the highest fuel delivery per stroke
                      at maximum torque speed: 118 mm³.'
                    additional_engines: []
                    tests: []
                    carried_over_tests: []
                    communications: []
                    attachments:
                    - id: 00000000-0000-4000-8000-000000000008
                      item: ''
                      name: family.csv
                      size: 239
                      sha256: c4458164880df87014707b10e7150dae0de8dc9c17bc78f31a1ff3c7a4928a47
                      is_listing: true
                    - id: 00000000-0000-4000-8000-000000000007
                      item: chamber_drawing
                      name: piston-bowl.pdf
                      size: 8
                      sha256: 86edbaa24831badfa0a8b04bb410141e2ee4182b6d0014493fe262a7a331c20b
                    created_at: '2026-03-02T09:30:00Z'
                    problems: []
                    advice: []
                    warnings: []
                    edition: R96/02
                    level: I
                    cycle: 8-mode
                    authority: 00000000-0000-4000-8000-000000000002
                    technical_service: 00000000-0000-4000-8000-000000000003
                    deterioration:
                      kind: additive
                      CO: 0.21
                      HC+NOx: 0.12
                      PT: 0.018
                    family:
                      name: EX44 Stage IIIA
                      common:
                        trade_name: Example Power
                        max_absorbed_power_kw:
                          idle: 0.5
                          intermediate: 2.5
                          rated: 4.0
                        mark_location: On the data plate, left side of the cylinder
                          block
                      engines:
                      - code: EX44-96
                        net_power_kw: 96
                        cylinders: 4
                        capacity_cm3: 4399
                        fuel_per_stroke_mm3:
                          max_torque: 118
                          rated: 96
                        peak_torque_nm: 529.2
                      - code: EX44-88
                        net_power_kw: 88
                        cylinders: 4
                        capacity_cm3: 4399
                        fuel_per_stroke_mm3:
                          max_torque: 109
                          rated: 88
                        peak_torque_nm: 487
                      - code: EX44-79
                        net_power_kw: 79
                        cylinders: 4
                        capacity_cm3: 4399
                        fuel_per_stroke_mm3:
                          max_torque: 98
                          rated: 80
                        peak_torque_nm: 438
                        injector_type: N6-140
                    vehicle: null
                    description: A further rating of 84 kW.
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/approvals/{id}/timeline/:
    get:
      operationId: approvals_timeline_retrieve
      description: What happened to the approval, oldest first, as far as you may
        see it.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - approvals
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Timeline'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
  /api/v1/approvals/{id}/withdraw/:
    post:
      operationId: approvals_withdraw_create
      description: The granting authority withdraws the approval and communicates
        it.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Repeating the request with this key returns the first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
      tags:
      - approvals
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/WithdrawalRequest'
            examples:
              withdrawn:
                summary: Withdrawn
                value:
                  reason: Production does not conform.
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Approval'
              examples:
                withdrawn:
                  summary: Withdrawn
                  value:
                    id: 00000000-0000-4000-8000-00000000000e
                    case_id: 00000000-0000-4000-8000-000000000006
                    state: withdrawn
                    state_reason: Production does not conform.
                    number: '020001'
                    full_number: E4*96R02/00*0001*00
                    extension: 0
                    law: R96
                    edition: R96/02
                    level: I
                    cycle: 8-mode
                    is_vehicle: false
                    family_name: EX44 Stage IIIA
                    engine_codes:
                    - EX44-96
                    - EX44-88
                    - EX44-79
                    parent_engine: EX44-96
                    holder: 00000000-0000-4000-8000-000000000001
                    holder_name: Example Engine Works
                    authority: 00000000-0000-4000-8000-000000000002
                    technical_service: 00000000-0000-4000-8000-000000000003
                    application: 00000000-0000-4000-8000-000000000005
                    granted_on: '2026-03-02'
                    extended_on: null
                    notice_given_on: null
                    ended_on: '2026-03-02'
                    communications:
                    - id: 00000000-0000-4000-8000-00000000000f
                      kind: granted
                      document: 00000000-0000-4000-8000-000000000010
                      information_document: 00000000-0000-4000-8000-000000000011
                      extension: 0
                      issued_on: '2026-03-02'
                      corrects: null
                    - id: 00000000-0000-4000-8000-000000000018
                      kind: withdrawn
                      document: 00000000-0000-4000-8000-000000000019
                      information_document: null
                      extension: 0
                      issued_on: '2026-03-02'
                      corrects: null
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/calibration-checks/:
    get:
      operationId: calibration_checks_retrieve
      description: Every check, with the kinds of instrument it is for and the schema
        of its readings.
      tags:
      - calibration-checks
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Checks'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
  /api/v1/calibrations/:
    get:
      operationId: calibrations_list
      description: Calibrations and checks. They never change; one entered in error
        is retracted.
      parameters:
      - in: query
        name: check
        schema:
          type: string
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: query
        name: instrument
        schema:
          type: string
          format: uuid
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: verdict
        schema:
          type: string
      tags:
      - calibrations
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedCalibrationList'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
    post:
      operationId: calibrations_create
      description: 'A failed calibration is kept too: see `verdict`.'
      tags:
      - calibrations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewCalibrationRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Calibration'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Repeating the request with this key returns the first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
  /api/v1/calibrations/{id}/:
    get:
      operationId: calibrations_retrieve
      description: Calibrations and checks. They never change; one entered in error
        is retracted.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - calibrations
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Calibration'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
  /api/v1/calibrations/{id}/retract/:
    post:
      operationId: calibrations_retract_create
      description: Calibrations and checks. They never change; one entered in error
        is retracted.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Repeating the request with this key returns the first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
      tags:
      - calibrations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RetractionRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Calibration'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/calibrations/{id}/tests/:
    get:
      operationId: calibrations_tests_retrieve
      description: If it failed, the tests since the last good one. If it was retracted,
        those that rested on it.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - calibrations
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DoubtedTests'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
  /api/v1/cases/{case_id}/trail/:
    get:
      operationId: cases_trail_list
      description: Oldest first. Applications and tests name their case.
      summary: Read a case's audit trail
      parameters:
      - in: path
        name: case_id
        schema:
          type: string
          format: uuid
        required: true
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      tags:
      - cases
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedAuditEntryList'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
  /api/v1/cells/:
    get:
      operationId: cells_list
      description: The test cells of your technical service. A test record names one
        by `cell`.
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      tags:
      - cells
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedCellList'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
    post:
      operationId: cells_create
      description: The test cells of your technical service. A test record names one
        by `cell`.
      tags:
      - cells
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewCellRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Cell'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Repeating the request with this key returns the first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
  /api/v1/cells/{id}/:
    get:
      operationId: cells_retrieve
      description: The test cells of your technical service. A test record names one
        by `cell`.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - cells
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Cell'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
    patch:
      operationId: cells_partial_update
      description: The test cells of your technical service. A test record names one
        by `cell`.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
      tags:
      - cells
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedCellChangeRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Cell'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/cells/{id}/standing/:
    get:
      operationId: cells_standing_retrieve
      description: What stood in the cell on a day, and whether each of its checks
        was in force.
      parameters:
      - in: query
        name: date
        schema:
          type: string
          format: date
        description: Today by default.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - cells
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Standings'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
  /api/v1/certificates/:
    get:
      operationId: certificates_list
      description: Upload a certificate first, then name its id in a calibration,
        a span gas or a fuel batch.
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      tags:
      - certificates
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedCertificateList'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
    post:
      operationId: certificates_create
      description: Upload a certificate first, then name its id in a calibration,
        a span gas or a fuel batch.
      tags:
      - certificates
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/CertificateUploadRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Certificate'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Repeating the request with this key returns the first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
  /api/v1/certificates/{id}/:
    get:
      operationId: certificates_retrieve
      description: Upload a certificate first, then name its id in a calibration,
        a span gas or a fuel batch.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - certificates
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Certificate'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
  /api/v1/certificates/{id}/file/:
    get:
      operationId: certificates_file_retrieve
      description: Upload a certificate first, then name its id in a calibration,
        a span gas or a fuel batch.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - certificates
      security:
      - token: []
      responses:
        '200':
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
  /api/v1/channel-maps/:
    get:
      operationId: channel_maps_list
      description: The channel maps of your test beds. An import with a `map` saves
        one.
      parameters:
      - in: query
        name: bed
        schema:
          type: string
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      tags:
      - channel-maps
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedBedMapList'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
  /api/v1/channel-maps/{id}/:
    get:
      operationId: channel_maps_retrieve
      description: The channel maps of your test beds. An import with a `map` saves
        one.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - channel-maps
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BedMap'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
    delete:
      operationId: channel_maps_destroy
      description: Retire the map. Imports that used it keep their own copy.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
      tags:
      - channel-maps
      security:
      - token: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/communications/:
    get:
      operationId: communications_list
      description: The forms issued for every outcome.
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: query
        name: kind
        schema:
          type: string
          x-spec-enum-id: b74f21f2bca99806
          enum:
          - discontinued
          - extended
          - granted
          - refused
          - type_discontinued
          - type_withdrawn
          - withdrawn
        description: |-
          * `granted` - Approval granted
          * `extended` - Approval extended
          * `refused` - Approval refused
          * `withdrawn` - Approval withdrawn
          * `discontinued` - Production definitely discontinued
          * `type_withdrawn` - Approval withdrawn for one engine type
          * `type_discontinued` - Production of one engine type discontinued
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      tags:
      - communications
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedCommunicationList'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
  /api/v1/communications/{id}/:
    get:
      operationId: communications_retrieve
      description: The forms issued for every outcome.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - communications
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Communication'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
  /api/v1/communications/{id}/correct/:
    post:
      operationId: communications_correct_create
      description: The issuing authority supersedes a misprinted form. Give only the
        items whose wording changes.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Repeating the request with this key returns the first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
      tags:
      - communications
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CorrectionRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Communication'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/communications/{id}/recipients/:
    get:
      operationId: communications_recipients_retrieve
      description: Which other authorities were told, and when.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - communications
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Recipients'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
  /api/v1/cop-checks/:
    get:
      operationId: cop_checks_list
      description: 'A check of conformity of production: one engine and then an enlarged
        sample, or a sequential sample.'
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: state
        schema:
          type: string
          x-spec-enum-id: 5eb4ebd775477751
          enum:
          - cancelled
          - conforms
          - does_not_conform
          - engine_needed
          - first_failed
          - sample_proposed
          - sampling
          - testing
        description: |-
          * `testing` - Testing the first engine
          * `first_failed` - First engine failed
          * `sample_proposed` - Sample proposed
          * `sampling` - Testing the sample
          * `engine_needed` - A further engine is needed
          * `conforms` - Conforms
          * `does_not_conform` - Does not conform
          * `cancelled` - Cancelled
      tags:
      - cop-checks
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedCopCheckList'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
  /api/v1/cop-checks/{id}/:
    get:
      operationId: cop_checks_retrieve
      description: 'A check of conformity of production: one engine and then an enlarged
        sample, or a sequential sample.'
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - cop-checks
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CopCheck'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
  /api/v1/cop-checks/{id}/abandon/:
    post:
      operationId: cop_checks_abandon_create
      description: 'End a sample that is never agreed or completed: the failure stands.
        For the granting authority.'
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Repeating the request with this key returns the first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
      tags:
      - cop-checks
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ConformityReasonRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CopCheck'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/cop-checks/{id}/agree/:
    post:
      operationId: cop_checks_agree_create
      description: Agree to the proposed sample, which orders its tests. For the technical
        service.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Repeating the request with this key returns the first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
      tags:
      - cop-checks
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CopCheck'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/cop-checks/{id}/cancel/:
    post:
      operationId: cop_checks_cancel_create
      description: Drop a check in which no engine has failed. For the granting authority.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Repeating the request with this key returns the first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
      tags:
      - cop-checks
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ConformityReasonRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CopCheck'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/cop-checks/{id}/close/:
    post:
      operationId: cop_checks_close_create
      description: Find that production does not conform, when the sample is not enlarged.
        For the granting authority.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Repeating the request with this key returns the first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
      tags:
      - cop-checks
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CopCheck'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/cop-checks/{id}/decline/:
    post:
      operationId: cop_checks_decline_create
      description: Send the proposed sample back to the holder. For the technical
        service.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Repeating the request with this key returns the first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
      tags:
      - cop-checks
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ConformityReasonRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CopCheck'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/cop-checks/{id}/enlarge/:
    post:
      operationId: cop_checks_enlarge_create
      description: The holder proposes further engines. The granting authority adds
        them to a sequential sample at once.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Repeating the request with this key returns the first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
      tags:
      - cop-checks
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/EnlargeRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CopCheck'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/cop-checks/{id}/stop/:
    post:
      operationId: cop_checks_stop_create
      description: Stop a sequential sample, which records a fail decision. For the
        holder.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Repeating the request with this key returns the first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
      tags:
      - cop-checks
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CopCheck'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/corrective-actions/:
    get:
      operationId: corrective_actions_list
      description: Opened by a failed check, an unsatisfactory inspection, or a production
        test over a limit.
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: state
        schema:
          type: string
          x-spec-enum-id: 888eeda2818ca41f
          enum:
          - lapsed
          - open
          - reported
          - restored
          - withdrawn
        description: |-
          * `open` - Awaiting the holder's measures
          * `reported` - Measures reported
          * `restored` - Conformity restored
          * `withdrawn` - Approval withdrawn
          * `lapsed` - Lapsed with the approval
      tags:
      - corrective-actions
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedCorrectiveActionList'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
  /api/v1/corrective-actions/{id}/:
    get:
      operationId: corrective_actions_retrieve
      description: Opened by a failed check, an unsatisfactory inspection, or a production
        test over a limit.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - corrective-actions
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CorrectiveAction'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
  /api/v1/corrective-actions/{id}/accept/:
    post:
      operationId: corrective_actions_accept_create
      description: Confirm that conformity is restored. For the granting authority.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Repeating the request with this key returns the first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
      tags:
      - corrective-actions
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CorrectiveAction'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/corrective-actions/{id}/reject/:
    post:
      operationId: corrective_actions_reject_create
      description: Ask for further measures. For the granting authority.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Repeating the request with this key returns the first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
      tags:
      - corrective-actions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ConformityReasonRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CorrectiveAction'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/corrective-actions/{id}/report/:
    post:
      operationId: corrective_actions_report_create
      description: Report the measures taken. For the holder.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Repeating the request with this key returns the first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
      tags:
      - corrective-actions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/MeasuresRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CorrectiveAction'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/corrective-actions/{id}/withdraw/:
    post:
      operationId: corrective_actions_withdraw_create
      description: Withdraw the approval on the ground of this failure. For the granting
        authority.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Repeating the request with this key returns the first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
      tags:
      - corrective-actions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ConformityReasonRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CorrectiveAction'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/documents/{id}/:
    get:
      operationId: documents_retrieve
      description: 'An issued document: a communication, an information document or
        package, or a test report.'
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - documents
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Document'
              examples:
                a-form-that-is-ready:
                  summary: A form that is ready
                  value:
                    id: 00000000-0000-4000-8000-000000000010
                    state: ready
                    standing: valid
                    kind: communication
                    title: 'Approval granted: E4*96R02/00*0001*00'
                    reference: E4*96R02/00*0001*00
                    issuer: 00000000-0000-4000-8000-000000000002
                    created_at: '2026-03-02T09:30:00Z'
                    sha256: 2455a9db9691b1e2eaeb9f10c1a41f8bcfc39c04a76b23d3e693feb53a63f4c6
                    verify_url: http://127.0.0.1:8000/check/2ec88348b68effce718eb9a58f8805a9/
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
  /api/v1/documents/{id}/file/:
    get:
      operationId: documents_file_retrieve
      description: The PDF, byte for byte as it was issued.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - documents
      security:
      - token: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        '409':
          description: The document is `pending` or `failed`.
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
  /api/v1/documents/{id}/retry/:
    post:
      operationId: documents_retry_create
      description: Queue a `failed` document again. For its issuer.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Repeating the request with this key returns the first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
      tags:
      - documents
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Document'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/events/:
    get:
      operationId: events_list
      description: What your organisation was told, oldest first. Poll with `after`
        and you miss nothing.
      parameters:
      - in: query
        name: after
        schema:
          type: integer
        description: The last `sequence` you have read.
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      tags:
      - events
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedEventList'
              examples:
                what-happened:
                  summary: What happened
                  value:
                    next: null
                    previous: null
                    results:
                    - id: 00000000-0000-4000-8000-000000000012
                      sequence: 1
                      created_at: '2026-03-02T09:30:00Z'
                      kind: application.submitted
                      headline: Application A-000001 was submitted
                      detail: EX44 Stage IIIA · Example Engine Works
                      subject_type: application
                      subject_id: 00000000-0000-4000-8000-000000000005
                      url: http://127.0.0.1:8000/applications/00000000-0000-4000-8000-000000000005/
                    - id: 00000000-0000-4000-8000-000000000013
                      sequence: 2
                      created_at: '2026-03-02T09:30:00Z'
                      kind: application.commented
                      headline: Application A-000001 has a comment that awaits your
                        answer
                      detail: |-
                        EX44 Stage IIIA · Example Engine Works
                        Demo Approval Authority: Is the pump not a DP-412?
                      subject_type: application
                      subject_id: 00000000-0000-4000-8000-000000000005
                      url: http://127.0.0.1:8000/applications/00000000-0000-4000-8000-000000000005/
                    - id: 00000000-0000-4000-8000-000000000014
                      sequence: 3
                      created_at: '2026-03-02T09:30:00Z'
                      kind: application.returned
                      headline: 'Application A-000001 was returned: correct it and
                        submit it again'
                      detail: |-
                        EX44 Stage IIIA · Example Engine Works
                        See the comment on the injection pump.
                      subject_type: application
                      subject_id: 00000000-0000-4000-8000-000000000005
                      url: http://127.0.0.1:8000/applications/00000000-0000-4000-8000-000000000005/
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
  /api/v1/fuel-batches/:
    get:
      operationId: fuel_batches_list
      description: Fuel batches. A test record names one by `fuel.batch`, and gets
        its properties.
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      tags:
      - fuel-batches
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedFuelBatchList'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
    post:
      operationId: fuel_batches_create
      description: Fuel batches. A test record names one by `fuel.batch`, and gets
        its properties.
      tags:
      - fuel-batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewFuelBatchRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FuelBatch'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Repeating the request with this key returns the first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
  /api/v1/fuel-batches/{id}/:
    get:
      operationId: fuel_batches_retrieve
      description: Fuel batches. A test record names one by `fuel.batch`, and gets
        its properties.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - fuel-batches
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FuelBatch'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
  /api/v1/fuel-batches/{id}/correct/:
    post:
      operationId: fuel_batches_correct_create
      description: Replace the analysis. The earlier one stays on file.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Repeating the request with this key returns the first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
      tags:
      - fuel-batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/FuelCorrectionRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FuelBatch'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/instruments/:
    get:
      operationId: instruments_list
      description: The instruments of your technical service, and its span gases.
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: query
        name: kind
        schema:
          type: string
      - in: query
        name: name
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      tags:
      - instruments
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedInstrumentHistoryList'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
    post:
      operationId: instruments_create
      description: The instruments of your technical service, and its span gases.
      tags:
      - instruments
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewInstrumentRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/InstrumentHistory'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Repeating the request with this key returns the first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
  /api/v1/instruments/{id}/:
    get:
      operationId: instruments_retrieve
      description: The instruments of your technical service, and its span gases.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - instruments
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/InstrumentHistory'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
    patch:
      operationId: instruments_partial_update
      description: The instruments of your technical service, and its span gases.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
      tags:
      - instruments
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedInstrumentChangeRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/InstrumentHistory'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/instruments/{id}/move/:
    post:
      operationId: instruments_move_create
      description: Put it into a cell, have it serve every cell, or take it out of
        use.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Repeating the request with this key returns the first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
      tags:
      - instruments
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/MoveRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/InstrumentHistory'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/instruments/{id}/repair/:
    post:
      operationId: instruments_repair_create
      description: Note a repair or change, after which it must be calibrated again.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Repeating the request with this key returns the first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
      tags:
      - instruments
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RepairRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/InstrumentHistory'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/instruments/{id}/repairs/{repair_id}/retract/:
    post:
      operationId: instruments_repairs_retract_create
      description: For a repair that was noted in error.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: path
        name: repair_id
        schema:
          type: string
          format: uuid
        required: true
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Repeating the request with this key returns the first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
      tags:
      - instruments
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RetractionRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/InstrumentHistory'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/instruments/due/:
    get:
      operationId: instruments_due_retrieve
      description: Each check of an instrument in use that is missing, failed or overdue,
        or that runs out within `days`.
      parameters:
      - in: query
        name: days
        schema:
          type: integer
          maximum: 3660
          minimum: 0
          default: 30
      tags:
      - instruments
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Standings'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
  /api/v1/me/:
    get:
      operationId: me_retrieve
      description: The member and organisation that this token acts as.
      tags:
      - me
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Me'
              examples:
                a-manufacturers-token:
                  summary: A manufacturer's token
                  value:
                    name: Demo Applicant
                    email: manufacturer@example.org
                    roles:
                    - applicant
                    - manager
                    organisation:
                      id: 00000000-0000-4000-8000-000000000001
                      kind: manufacturer
                      name: Example Engine Works
                      address: |-
                        1 Specimen Road
                        1000 Exampleton
                      city: Exampleton
                      email: ''
                      time_zone: Europe/Amsterdam
                      country_number: null
                      country: null
                      regulations: []
                      designated_services: []
                      designated_by: []
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
  /api/v1/me/organisation/:
    patch:
      operationId: me_organisation_partial_update
      description: As a manager, change your organisation's details, or the regulations
        that your authority applies.
      tags:
      - me
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedOrganisationDetailsRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Organisation'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
  /api/v1/organisations/:
    get:
      operationId: organisations_list
      description: The directory of authorities and technical services.
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: query
        name: kind
        schema:
          type: string
          x-spec-enum-id: 5583f85d48d127f7
          enum:
          - authority
          - manufacturer
          - technical_service
        description: |-
          * `manufacturer` - Manufacturer
          * `technical_service` - Technical service
          * `authority` - Approval authority
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      tags:
      - organisations
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedOrganisationList'
              examples:
                the-authorities:
                  summary: The authorities
                  value:
                    next: null
                    previous: null
                    results:
                    - id: 00000000-0000-4000-8000-000000000002
                      kind: authority
                      name: Demo Approval Authority
                      address: |-
                        5 Placeholder Square
                        5000 Demoville
                      city: Demoville
                      email: ''
                      time_zone: Europe/Amsterdam
                      country_number: 4
                      country: Netherlands
                      regulations:
                      - '96'
                      - 88/77
                      designated_services:
                      - 00000000-0000-4000-8000-000000000003
                      designated_by: []
                    - id: 00000000-0000-4000-8000-000000000004
                      kind: authority
                      name: Example Vehicle Office
                      address: |-
                        6 Model Avenue
                        6000 Musterstadt
                      city: Musterstadt
                      email: ''
                      time_zone: Europe/Berlin
                      country_number: 1
                      country: Germany
                      regulations:
                      - '96'
                      - 88/77
                      designated_services:
                      - 00000000-0000-4000-8000-000000000003
                      designated_by: []
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
  /api/v1/organisations/{id}/:
    get:
      operationId: organisations_retrieve
      description: The directory of authorities and technical services.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - organisations
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Organisation'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
  /api/v1/organisations/{id}/designate/:
    post:
      operationId: organisations_designate_create
      description: As an authority, accept this technical service.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Repeating the request with this key returns the first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
      tags:
      - organisations
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Organisation'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/organisations/{id}/end-designation/:
    post:
      operationId: organisations_end_designation_create
      description: As an authority, take no further applications that name this technical
        service.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Repeating the request with this key returns the first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
      tags:
      - organisations
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Organisation'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/r49-reports/:
    get:
      operationId: r49_reports_list
      description: Reports that gather the ESC, ELR and ETC of one engine against
        one row of limits.
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: query
        name: engine_code
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      tags:
      - r49-reports
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedGatheredReportList'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
    post:
      operationId: r49_reports_create
      description: Issue the report over two or three signed tests. For a signatory
        of their technical service.
      tags:
      - r49-reports
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/GatheringRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/GatheredReport'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Repeating the request with this key returns the first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
  /api/v1/r49-reports/{id}/:
    get:
      operationId: r49_reports_retrieve
      description: Reports that gather the ESC, ELR and ETC of one engine against
        one row of limits.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - r49-reports
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/GatheredReport'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
  /api/v1/register/:
    get:
      operationId: register_search
      description: Search the register, newest grant first. Spacing, punctuation,
        case and accents do not matter.
      parameters:
      - in: query
        name: band
        schema:
          type: string
        description: Band
      - in: query
        name: cursor
        schema:
          type: string
        description: Where the page before ended
      - in: query
        name: engine_code
        schema:
          type: string
        description: Engine code
      - in: query
        name: family
        schema:
          type: string
        description: Family
      - in: query
        name: granted_from
        schema:
          type: string
          format: date
        description: Granted from
      - in: query
        name: granted_to
        schema:
          type: string
          format: date
        description: Granted to
      - in: query
        name: holder
        schema:
          type: string
        description: Holder
      - in: query
        name: law
        schema:
          type: string
          enum:
          - 88/77/EEC
          - R96
        description: Law
      - in: query
        name: number
        schema:
          type: string
        description: Number
      - in: query
        name: own
        schema:
          type: boolean
        description: Only those in which we took part
      - in: query
        name: q
        schema:
          type: string
        description: Number, holder, family or engine code
      - in: query
        name: state
        schema:
          type: string
          enum:
          - discontinued
          - valid
          - withdrawn
        description: State
      tags:
      - register
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RegisterPage'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
  /api/v1/register/export.csv:
    get:
      operationId: register_export.csv_retrieve
      description: Everything that the search finds, as a spreadsheet.
      parameters:
      - in: query
        name: band
        schema:
          type: string
        description: Band
      - in: query
        name: cursor
        schema:
          type: string
        description: Where the page before ended
      - in: query
        name: engine_code
        schema:
          type: string
        description: Engine code
      - in: query
        name: family
        schema:
          type: string
        description: Family
      - in: query
        name: granted_from
        schema:
          type: string
          format: date
        description: Granted from
      - in: query
        name: granted_to
        schema:
          type: string
          format: date
        description: Granted to
      - in: query
        name: holder
        schema:
          type: string
        description: Holder
      - in: query
        name: law
        schema:
          type: string
          enum:
          - 88/77/EEC
          - R96
        description: Law
      - in: query
        name: number
        schema:
          type: string
        description: Number
      - in: query
        name: own
        schema:
          type: boolean
        description: Only those in which we took part
      - in: query
        name: q
        schema:
          type: string
        description: Number, holder, family or engine code
      - in: query
        name: state
        schema:
          type: string
          enum:
          - discontinued
          - valid
          - withdrawn
        description: State
      tags:
      - register
      security:
      - token: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
  /api/v1/register/export.xlsx:
    get:
      operationId: register_export.xlsx_retrieve
      description: Everything that the search finds, as a spreadsheet.
      parameters:
      - in: query
        name: band
        schema:
          type: string
        description: Band
      - in: query
        name: cursor
        schema:
          type: string
        description: Where the page before ended
      - in: query
        name: engine_code
        schema:
          type: string
        description: Engine code
      - in: query
        name: family
        schema:
          type: string
        description: Family
      - in: query
        name: granted_from
        schema:
          type: string
          format: date
        description: Granted from
      - in: query
        name: granted_to
        schema:
          type: string
          format: date
        description: Granted to
      - in: query
        name: holder
        schema:
          type: string
        description: Holder
      - in: query
        name: law
        schema:
          type: string
          enum:
          - 88/77/EEC
          - R96
        description: Law
      - in: query
        name: number
        schema:
          type: string
        description: Number
      - in: query
        name: own
        schema:
          type: boolean
        description: Only those in which we took part
      - in: query
        name: q
        schema:
          type: string
        description: Number, holder, family or engine code
      - in: query
        name: state
        schema:
          type: string
          enum:
          - discontinued
          - valid
          - withdrawn
        description: State
      tags:
      - register
      security:
      - token: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
  /api/v1/register/imports/:
    post:
      operationId: register_imports_create
      description: Upload the file for a dry run. Nothing enters the register yet.
      tags:
      - register
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/RegisterUploadRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RegisterImport'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Repeating the request with this key returns the first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
  /api/v1/register/imports/{id}/:
    get:
      operationId: register_imports_retrieve
      description: An authority's earlier register, from a spreadsheet.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - register
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RegisterImport'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
  /api/v1/register/imports/{id}/carry-out/:
    post:
      operationId: register_imports_carry_out_create
      description: Import every row, or none if any has a fault.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Repeating the request with this key returns the first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
      tags:
      - register
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CarryOutRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/CarryOutRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/CarryOutRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RegisterImport'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/register/imports/{id}/file/:
    get:
      operationId: register_imports_file_retrieve
      description: The file, as it was uploaded.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - register
      security:
      - token: []
      responses:
        '200':
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
  /api/v1/register/imports/{id}/readings/:
    post:
      operationId: register_imports_readings_create
      description: Say what the numbers are that could not be read, or were misread.
        The answer has the new dry run.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Repeating the request with this key returns the first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
      tags:
      - register
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReadingsRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RegisterImport'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/register/imports/template/:
    get:
      operationId: register_imports_template_retrieve
      description: The headings that an import reads.
      parameters:
      - in: query
        name: type
        schema:
          type: string
          enum:
          - csv
          - xlsx
          default: xlsx
      tags:
      - register
      security:
      - token: []
      responses:
        '200':
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
  /api/v1/register/sequences/:
    get:
      operationId: register_sequences_retrieve
      description: Where your authority's numbering continues under each law.
      tags:
      - register
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Sequences'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
    post:
      operationId: register_sequences_create
      description: Set the sequence number of the next approval.
      tags:
      - register
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewSequenceRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Sequences'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Repeating the request with this key returns the first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
  /api/v1/span-gases/:
    get:
      operationId: span_gases_list
      description: Span gases. `due_on` is the expiry date. Each is also an instrument,
        and is moved as one.
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      tags:
      - span-gases
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedInstrumentList'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
    post:
      operationId: span_gases_create
      description: Span gases. `due_on` is the expiry date. Each is also an instrument,
        and is moved as one.
      tags:
      - span-gases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewSpanGasRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Instrument'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Repeating the request with this key returns the first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
  /api/v1/span-gases/{id}/:
    get:
      operationId: span_gases_retrieve
      description: Span gases. `due_on` is the expiry date. Each is also an instrument,
        and is moved as one.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - span-gases
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Instrument'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
  /api/v1/studies/:
    get:
      operationId: studies_list
      description: Your organisation's set-point sheets, deterioration factors and
        equivalence studies.
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: query
        name: kind
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      tags:
      - studies
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedStudySummaryList'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
    post:
      operationId: studies_create
      description: Calculate a study, and keep it.
      tags:
      - studies
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewStudyRequest'
            examples:
              Setpoints:
                value:
                  kind: setpoints
                  given:
                    cycle: 8-mode
                    idle_speed_rpm: 800
                    rated_speed_rpm: 2200
                    full_load:
                    - - 800
                      - 300
                    - - 1500
                      - 529.2
                    - - 2200
                      - 416.7
                summary: setpoints
              Durability:
                value:
                  kind: durability
                  given:
                    cycle: 8-mode
                    net_power_kw: 96
                    tests:
                    - hours: 0
                      CO: 1.2
                      HC: 0.21
                      NOx: 3.2
                      PT: 0.17
                    - hours: 2000
                      CO: 1.25
                      HC: 0.22
                      NOx: 3.24
                      PT: 0.175
                summary: durability
              Equivalence:
                value:
                  kind: equivalence
                  given:
                    candidate:
                    - PT: 0.172
                    - PT: 0.172
                    - PT: 0.172
                    - PT: 0.172
                    - PT: 0.172
                    - PT: 0.172
                    - PT: 0.172
                    reference:
                    - PT: 0.175
                    - PT: 0.175
                    - PT: 0.175
                    - PT: 0.175
                    - PT: 0.175
                    - PT: 0.175
                    - PT: 0.175
                summary: equivalence
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Study'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Repeating the request with this key returns the first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
  /api/v1/studies/{id}/:
    get:
      operationId: studies_retrieve
      description: Your organisation's set-point sheets, deterioration factors and
        equivalence studies.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - studies
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Study'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
  /api/v1/studies/{id}/file/:
    get:
      operationId: studies_file_retrieve
      description: The file that the study was read from.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - studies
      security:
      - token: []
      responses:
        '200':
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
  /api/v1/studies/from-file/:
    post:
      operationId: studies_from_file_create
      description: Calculate a study from a table. The file is kept unchanged, and
        each value names its cell.
      tags:
      - studies
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/StudyFromFileRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Study'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Repeating the request with this key returns the first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
  /api/v1/studies/template/:
    get:
      operationId: studies_template_retrieve
      description: An empty table for a kind of study.
      parameters:
      - in: query
        name: kind
        schema:
          enum:
          - setpoints
          - durability
          - equivalence
          type: string
          x-spec-enum-id: 8b800292cc7dea0b
          minLength: 1
        description: |-
          * `setpoints` - setpoints
          * `durability` - durability
          * `equivalence` - equivalence
        required: true
      - in: query
        name: type
        schema:
          type: string
          enum:
          - csv
          - xlsx
          default: xlsx
      tags:
      - studies
      security:
      - token: []
      responses:
        '200':
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
  /api/v1/tests/:
    get:
      operationId: tests_list
      description: 'Emission tests: those of your technical service, and those of
        the applications you may read.'
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: query
        name: cycle
        schema:
          type: string
      - in: query
        name: edition
        schema:
          type: string
      - in: query
        name: engine_code
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: purpose
        schema:
          type: string
          x-spec-enum-id: feab1d960be842c7
          enum:
          - approval
          - cop
        description: |-
          * `approval` - Type approval
          * `cop` - Conformity of production
      - in: query
        name: state
        schema:
          type: string
          x-spec-enum-id: 200bebee35ad4414
          enum:
          - open
          - signed
          - submitted
          - superseded
          - suspended
          - voided
        description: |-
          * `open` - Open
          * `submitted` - Awaiting signature
          * `signed` - Signed
          * `voided` - Voided
          * `suspended` - Suspended
          * `superseded` - Superseded
      - in: query
        name: verdict
        schema:
          type: string
          x-spec-enum-id: 93cb56d5e3752cbb
          enum:
          - fail
          - invalid
          - pass
        description: |-
          * `pass` - Pass
          * `fail` - Fail
          * `invalid` - Invalid test
      tags:
      - tests
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedTestList'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
    post:
      operationId: tests_create
      description: Open a test that belongs to no application. A worker evaluates
        its record.
      tags:
      - tests
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewTestRequest'
            examples:
              an-8-mode-test:
                summary: An 8-mode test
                value:
                  record:
                    format: 1
                    edition: R96/02
                    level: I
                    cycle: 8-mode
                    engine:
                      net_power_kw: 96
                      aspiration: turbo
                      rated_speed_rpm: 2200
                      idle_speed_rpm: 800
                      idle_tolerance_rpm: 50
                      max_torque_speed_rpm: 1500
                      max_torque_nm:
                        rated: 416.7
                        intermediate: 529.2
                    fuel:
                      sulphur_pct: 0.001
                      cetane: 53.1
                      density_kg_m3: 835
                    deterioration:
                      kind: additive
                      CO: 0.21
                      HC+NOx: 0.12
                      PT: 0.018
                    gas:
                      sampling: raw
                      exhaust_flow: air_fuel
                      dry:
                      - CO
                      - CO2
                      - NOx
                    particulates:
                      dilution: flow
                      filters: single
                      filter_mg: 2.248
                    analysers:
                    - gas: CO
                      full_scale: 2500
                      span_gas: 2250.0
                      zero_before: 0
                      zero_after: -3.7
                      span_before: 2250.0
                      span_after: 2259.4
                    - gas: HC
                      full_scale: 1000
                      span_gas: 900.0
                      zero_before: 0
                      zero_after: 1.1
                      span_before: 900.0
                      span_after: 897.35
                    - gas: NOx
                      full_scale: 2000
                      span_gas: 1800.0
                      zero_before: 0
                      zero_after: -0.037
                      span_before: 1800.0
                      span_after: 1798.9
                    - gas: CO2
                      full_scale: 16
                      span_gas: 14.4
                      zero_before: 0
                      zero_after: 0.0097
                      span_before: 14.4
                      span_after: 14.45
                    modes:
                    - mode: 1
                      speed_rpm: 2197
                      torque_nm: 414.3
                      intake_temp_k: 298.5
                      baro_kpa: 100.43
                      rel_humidity_pct: 39.5
                      sat_pressure_kpa: 3.228
                      fuel_kg_h: 21.06
                      air_kg_h: 536.2
                      co_ppm: 196.9
                      hc_ppm: 51.51
                      nox_ppm: 394.1
                      co2_pct: 8.607
                      total_kg_h: 60.0
                      dilution_air_kg_h: 54.471
                      sample_kg: 0.22774
                      duration_s: 600
                      sampling_s: 75
                      fuel_temp_k: 311.2
                      filter_temp_k: 322.6
                    - mode: 2
                      speed_rpm: 2199
                      torque_nm: 310.7
                      intake_temp_k: 297.9
                      baro_kpa: 100.37
                      rel_humidity_pct: 36.2
                      sat_pressure_kpa: 3.115
                      fuel_kg_h: 16.62
                      air_kg_h: 472.6
                      co_ppm: 176.3
                      hc_ppm: 55.07
                      nox_ppm: 306.7
                      co2_pct: 7.673
                      total_kg_h: 60.0
                      dilution_air_kg_h: 55.061
                      sample_kg: 0.22379
                      duration_s: 600
                      sampling_s: 75
                      fuel_temp_k: 312.4
                      filter_temp_k: 319.9
                    - mode: 3
                      speed_rpm: 2201
                      torque_nm: 206.5
                      intake_temp_k: 298.8
                      baro_kpa: 100.36
                      rel_humidity_pct: 42.9
                      sat_pressure_kpa: 3.286
                      fuel_kg_h: 11.93
                      air_kg_h: 410.0
                      co_ppm: 182.3
                      hc_ppm: 66.61
                      nox_ppm: 256.8
                      co2_pct: 6.322
                      total_kg_h: 60.0
                      dilution_air_kg_h: 55.802
                      sample_kg: 0.22762
                      duration_s: 600
                      sampling_s: 75
                      fuel_temp_k: 311.4
                      filter_temp_k: 322.2
                    - mode: 4
                      speed_rpm: 2203
                      torque_nm: 40.9
                      intake_temp_k: 298.1
                      baro_kpa: 100.37
                      rel_humidity_pct: 36.3
                      sat_pressure_kpa: 3.152
                      fuel_kg_h: 4.557
                      air_kg_h: 304.2
                      co_ppm: 150.9
                      hc_ppm: 76.01
                      nox_ppm: 118.5
                      co2_pct: 3.214
                      total_kg_h: 60.0
                      dilution_air_kg_h: 56.909
                      sample_kg: 0.15096
                      duration_s: 600
                      sampling_s: 50
                      fuel_temp_k: 311.0
                      filter_temp_k: 321.4
                    - mode: 5
                      speed_rpm: 1500
                      torque_nm: 527.7
                      intake_temp_k: 298.0
                      baro_kpa: 100.35
                      rel_humidity_pct: 36.2
                      sat_pressure_kpa: 3.134
                      fuel_kg_h: 17.81
                      air_kg_h: 370.1
                      co_ppm: 260.8
                      hc_ppm: 73.58
                      nox_ppm: 448.4
                      co2_pct: 10.62
                      total_kg_h: 60.0
                      dilution_air_kg_h: 56.09
                      sample_kg: 0.15035
                      duration_s: 600
                      sampling_s: 50
                      fuel_temp_k: 311.2
                      filter_temp_k: 322.0
                    - mode: 6
                      speed_rpm: 1498
                      torque_nm: 395.9
                      intake_temp_k: 298.7
                      baro_kpa: 100.4
                      rel_humidity_pct: 40.6
                      sat_pressure_kpa: 3.267
                      fuel_kg_h: 13.62
                      air_kg_h: 322.2
                      co_ppm: 273.2
                      hc_ppm: 75.16
                      nox_ppm: 438.9
                      co2_pct: 9.282
                      total_kg_h: 60.0
                      dilution_air_kg_h: 56.657
                      sample_kg: 0.15219
                      duration_s: 600
                      sampling_s: 50
                      fuel_temp_k: 312.2
                      filter_temp_k: 319.6
                    - mode: 7
                      speed_rpm: 1500
                      torque_nm: 263.2
                      intake_temp_k: 297.3
                      baro_kpa: 100.41
                      rel_humidity_pct: 43.0
                      sat_pressure_kpa: 3.005
                      fuel_kg_h: 9.581
                      air_kg_h: 278.3
                      co_ppm: 246.6
                      hc_ppm: 87.52
                      nox_ppm: 334.3
                      co2_pct: 7.503
                      total_kg_h: 60.0
                      dilution_air_kg_h: 57.102
                      sample_kg: 0.15034
                      duration_s: 600
                      sampling_s: 50
                      fuel_temp_k: 310.8
                      filter_temp_k: 316.2
                    - mode: 8
                      speed_rpm: 798
                      torque_nm: 0.0
                      intake_temp_k: 298.1
                      baro_kpa: 100.43
                      rel_humidity_pct: 42.9
                      sat_pressure_kpa: 3.152
                      fuel_kg_h: 0.6536
                      air_kg_h: 101.6
                      co_ppm: 402.5
                      hc_ppm: 232.6
                      nox_ppm: 177.1
                      co2_pct: 1.339
                      total_kg_h: 60.0
                      dilution_air_kg_h: 58.952
                      sample_kg: 0.22045
                      duration_s: 600
                      sampling_s: 75
                      fuel_temp_k: 312.0
                      filter_temp_k: 317.7
              an-etc:
                summary: An ETC
                value:
                  record:
                    format: 1
                    edition: R49/04
                    level: A
                    cycle: ETC
                    engine:
                      net_power_kw: 301
                      aspiration: turbo
                      fuel: diesel
                      idle_speed_rpm: 600
                      n_lo_rpm: 903
                      n_hi_rpm: 2064
                      full_load:
                      - - 600
                        - 1045
                      - - 800
                        - 1368
                      - - 1000
                        - 1805
                      - - 1100
                        - 1900
                      - - 1400
                        - 1900
                      - - 1600
                        - 1748
                      - - 1800
                        - 1596
                      - - 1900
                        - 1482
                      - - 2000
                        - 1292
                      - - 2100
                        - 798
                      - - 2200
                        - 0
                    ambient:
                      intake_temp_k: 297.3
                      baro_kpa: 100.36
                      rel_humidity_pct: 41.6
                      sat_pressure_kpa: 3.005
                    log: etc-diesel-pdp.csv
                    shift_s: 0.0
                    point_deletions: false
                    analysers:
                    - gas: CO
                      full_scale: 2500
                      span_gas: 2250.0
                      zero_before: 0
                      zero_after: -0.37
                      span_before: 2250.0
                      span_after: 2254.6
                    - gas: HC
                      full_scale: 1000
                      span_gas: 900.0
                      zero_before: 0
                      zero_after: 1.2
                      span_before: 900.0
                      span_after: 899.49
                    - gas: NOx
                      full_scale: 2000
                      span_gas: 1800.0
                      zero_before: 0
                      zero_after: -0.014
                      span_before: 1800.0
                      span_after: 1789.6
                    - gas: CO2
                      full_scale: 16
                      span_gas: 14.4
                      zero_before: 0
                      zero_after: -0.0043
                      span_before: 14.4
                      span_after: 14.378
                    cvs:
                      kind: pdp
                      v0_m3_rev: 0.1806
                      revolutions: 23745
                      depression_kpa: 2.3
                      temp_k: 321.4
                    gas:
                      dry: []
                      average:
                        co_ppm: 24.5
                        co2_pct: 0.639
                      background:
                        co_ppm: 1.0
                        hc_ppm: 3.0
                        nox_ppm: 0.4
                    particulates:
                      filter_mg: 1.285
                      sample_kg: 2.16
                      secondary_air_kg: 0.91
                      background:
                      - filter_mg: 0.034
                        sample_kg: 1.25
              an-elr-from-its-peaks:
                summary: An ELR from its peaks
                value:
                  record:
                    format: 1
                    edition: R49/04
                    level: A
                    cycle: ELR
                    engine:
                      net_power_kw: 300
                      aspiration: turbo
                      speeds_rpm:
                        A: 1210
                        B: 1500
                        C: 1790
                    ambient:
                      intake_temp_k: 298.7
                      baro_kpa: 100.41
                      rel_humidity_pct: 37.1
                      sat_pressure_kpa: 3.267
                    opacimeter:
                      path_length_m: 0.43
                      physical_response_s: 0.15
                      electrical_response_s: 0.05
                      zero_drift_per_m: -0.045
                    peaks_per_m:
                    - 0.561
                    - 0.548
                    - 0.573
                    - 0.522
                    - 0.53
                    - 0.509
                    - 0.471
                    - 0.488
                    - 0.465
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Test'
              examples:
                an-8-mode-test:
                  summary: An 8-mode test
                  value:
                    id: 00000000-0000-4000-8000-00000000001a
                    case_id: 00000000-0000-4000-8000-00000000001b
                    number: T-000002
                    state: open
                    state_reason: ''
                    title: Laboratory test
                    engine_code: ''
                    serial_number: ''
                    purpose: approval
                    edition: R96/02
                    cycle: 8-mode
                    technical_service: 00000000-0000-4000-8000-000000000003
                    authority: null
                    declared: {}
                    version: 1
                    result: null
                    problems: []
                    signature: null
                    report: null
                    replaces: null
                    replaced_by: null
                    relied_on: ''
                    revision: 2
                    created_at: '2026-03-02T09:30:00Z'
                    updated_at: '2026-03-02T09:30:00Z'
                    warnings: []
                an-etc:
                  summary: An ETC
                  value:
                    id: 00000000-0000-4000-8000-00000000001c
                    case_id: 00000000-0000-4000-8000-00000000001d
                    number: T-000003
                    state: open
                    state_reason: ''
                    title: Laboratory test
                    engine_code: ''
                    serial_number: ''
                    purpose: approval
                    edition: R49/04
                    cycle: ETC
                    technical_service: 00000000-0000-4000-8000-000000000003
                    authority: null
                    declared: {}
                    version: 1
                    result: null
                    problems: []
                    signature: null
                    report: null
                    replaces: null
                    replaced_by: null
                    relied_on: ''
                    revision: 2
                    created_at: '2026-03-02T09:30:00Z'
                    updated_at: '2026-03-02T09:30:00Z'
                    warnings: []
                an-elr-from-its-peaks:
                  summary: An ELR from its peaks
                  value:
                    id: 00000000-0000-4000-8000-00000000001e
                    case_id: 00000000-0000-4000-8000-00000000001f
                    number: T-000004
                    state: open
                    state_reason: ''
                    title: Laboratory test
                    engine_code: ''
                    serial_number: ''
                    purpose: approval
                    edition: R49/04
                    cycle: ELR
                    technical_service: 00000000-0000-4000-8000-000000000003
                    authority: null
                    declared: {}
                    version: 1
                    result: null
                    problems: []
                    signature: null
                    report: null
                    replaces: null
                    replaced_by: null
                    relied_on: ''
                    revision: 2
                    created_at: '2026-03-02T09:30:00Z'
                    updated_at: '2026-03-02T09:30:00Z'
                    warnings: []
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Repeating the request with this key returns the first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
  /api/v1/tests/{id}/:
    get:
      operationId: tests_retrieve
      description: 'Emission tests: those of your technical service, and those of
        the applications you may read.'
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - tests
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Test'
              examples:
                evaluated:
                  summary: Evaluated
                  value:
                    id: 00000000-0000-4000-8000-00000000000c
                    case_id: 00000000-0000-4000-8000-000000000006
                    number: T-000001
                    state: open
                    state_reason: ''
                    title: 'EX44 Stage IIIA: EX44-96'
                    engine_code: EX44-96
                    serial_number: ''
                    purpose: approval
                    edition: R96/02
                    cycle: 8-mode
                    technical_service: 00000000-0000-4000-8000-000000000003
                    authority: 00000000-0000-4000-8000-000000000002
                    declared:
                      edition: R96/02
                      level: I
                      cycle: 8-mode
                      engine:
                        net_power_kw: 96
                        aspiration: turbo
                        aftertreatment: false
                        rated_speed_rpm: 2200
                        max_torque_speed_rpm: 1500
                        idle_speed_rpm: 800
                        idle_tolerance_rpm: 50
                        max_torque_nm:
                          rated: 416.7
                          intermediate: 529.2
                        max_intake_restriction_kpa: 5.0
                        max_back_pressure_kpa: 10.0
                        charge_air_cooled: true
                      deterioration:
                        kind: additive
                        CO: 0.21
                        HC+NOx: 0.12
                        PT: 0.018
                    version: 1
                    result:
                      verdict: pass
                      edition: R96/02
                      level: I
                      cycle: 8-mode
                      purpose: approval
                      calculator_version: 1.2.0
                      measured:
                        CO: 1.3455726979009044
                        HC: 0.24414270103291646
                        NOx: 3.2307015140350006
                        PT: 0.17925567124224526
                      final:
                        CO: 1.5555726979009044
                        HC+NOx: 3.5948442150679174
                        PT: 0.19725567124224525
                      limits:
                        CO: 5.0
                        HC+NOx: 4.0
                        PT: 0.3
                      units:
                        CO: g/kWh
                        HC: g/kWh
                        NOx: g/kWh
                        PT: g/kWh
                        HC+NOx: g/kWh
                      checks:
                      - id: atmospheric_factor
                        title: Atmospheric factor
                        status: pass
                        message: The atmospheric factor is 0.996 to 1.004; 0.96 to
                          1.06 is allowed.
                        clause: R96 Annex 4, 2.2.2 †
                        mode: null
                        kind: validity
                        rests_on:
                        - details.modes.7.atmospheric_factor
                        - details.modes.3.atmospheric_factor
                      - id: speed
                        title: Speed
                        status: pass
                        message: Every speed is within its tolerance, and at most
                          3 min⁻¹ off its target.
                        clause: R96 Annex 4, 3.6.4
                        mode: null
                        kind: validity
                        rests_on:
                        - checks.modes.1.speed_off_rpm
                      - id: torque
                        title: Torque
                        status: pass
                        message: The torque is at most 0.6 % off; 2 % is allowed.
                        clause: R96 Annex 4, 3.6.4
                        mode: null
                        kind: validity
                        rests_on:
                        - checks.modes.1.torque_off_pct
                      details:
                        weighted_power_kw: 51.74664129184303
                        mean_equivalent_flow_kg_h: 5974.61511515861
                      unconfirmed:
                      - The range 0.96 to 1.06 of the atmospheric factor (R96, 01
                        series)
                      notes: []
                      unconfirmed_limits: []
                    problems: []
                    signature: null
                    report: null
                    replaces: null
                    replaced_by: null
                    relied_on: ''
                    revision: 2
                    created_at: '2026-03-02T09:30:00Z'
                    updated_at: '2026-03-02T09:30:00Z'
                    warnings: []
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
  /api/v1/tests/{id}/curve/:
    post:
      operationId: tests_curve_create
      description: Upload the mapping curve. It waits in the draft, and is evaluated
        with the log that follows.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Repeating the request with this key returns the first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
      tags:
      - tests
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/EngineMappingRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MappedCycle'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/tests/{id}/exchange-logs/:
    post:
      operationId: tests_exchange_logs_create
      description: Put the logs of an NRTC's cold and hot run in each other's place.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Repeating the request with this key returns the first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
      tags:
      - tests
      security:
      - token: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/LogAnswer'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/tests/{id}/log/:
    post:
      operationId: tests_log_create
      description: Upload a log, before or after the record. It is stored unchanged,
        and a worker evaluates the two.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Repeating the request with this key returns the first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
      tags:
      - tests
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/LogUploadRequest'
        required: true
      security:
      - token: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/LogAnswer'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/tests/{id}/record/:
    get:
      operationId: tests_record_retrieve
      description: The current record, with the data of the order filled in.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - tests
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TestRecord'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
    put:
      operationId: tests_record_update
      description: Keep a new version of the record. `result` is null until a worker
        has evaluated it.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: query
        name: reason
        schema:
          type: string
        description: Needed to change a value that came from a file.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
      tags:
      - tests
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TestRecordRequest'
            examples:
              the-readings-of-an-ordered-8-mode-test:
                summary: The readings of an ordered 8-mode test
                value:
                  format: 1
                  fuel:
                    sulphur_pct: 0.001
                    cetane: 53.1
                    density_kg_m3: 835
                  gas:
                    sampling: raw
                    exhaust_flow: air_fuel
                    dry:
                    - CO
                    - CO2
                    - NOx
                  particulates:
                    dilution: flow
                    filters: single
                    filter_mg: 2.248
                  analysers:
                  - gas: CO
                    full_scale: 2500
                    span_gas: 2250.0
                    zero_before: 0
                    zero_after: -3.7
                    span_before: 2250.0
                    span_after: 2259.4
                  - gas: HC
                    full_scale: 1000
                    span_gas: 900.0
                    zero_before: 0
                    zero_after: 1.1
                    span_before: 900.0
                    span_after: 897.35
                  - gas: NOx
                    full_scale: 2000
                    span_gas: 1800.0
                    zero_before: 0
                    zero_after: -0.037
                    span_before: 1800.0
                    span_after: 1798.9
                  - gas: CO2
                    full_scale: 16
                    span_gas: 14.4
                    zero_before: 0
                    zero_after: 0.0097
                    span_before: 14.4
                    span_after: 14.45
                  modes:
                  - mode: 1
                    speed_rpm: 2197
                    torque_nm: 414.3
                    intake_temp_k: 298.5
                    baro_kpa: 100.43
                    rel_humidity_pct: 39.5
                    sat_pressure_kpa: 3.228
                    fuel_kg_h: 21.06
                    air_kg_h: 536.2
                    co_ppm: 196.9
                    hc_ppm: 51.51
                    nox_ppm: 394.1
                    co2_pct: 8.607
                    total_kg_h: 60.0
                    dilution_air_kg_h: 54.471
                    sample_kg: 0.22774
                    duration_s: 600
                    sampling_s: 75
                    fuel_temp_k: 311.2
                    filter_temp_k: 322.6
                  - mode: 2
                    speed_rpm: 2199
                    torque_nm: 310.7
                    intake_temp_k: 297.9
                    baro_kpa: 100.37
                    rel_humidity_pct: 36.2
                    sat_pressure_kpa: 3.115
                    fuel_kg_h: 16.62
                    air_kg_h: 472.6
                    co_ppm: 176.3
                    hc_ppm: 55.07
                    nox_ppm: 306.7
                    co2_pct: 7.673
                    total_kg_h: 60.0
                    dilution_air_kg_h: 55.061
                    sample_kg: 0.22379
                    duration_s: 600
                    sampling_s: 75
                    fuel_temp_k: 312.4
                    filter_temp_k: 319.9
                  - mode: 3
                    speed_rpm: 2201
                    torque_nm: 206.5
                    intake_temp_k: 298.8
                    baro_kpa: 100.36
                    rel_humidity_pct: 42.9
                    sat_pressure_kpa: 3.286
                    fuel_kg_h: 11.93
                    air_kg_h: 410.0
                    co_ppm: 182.3
                    hc_ppm: 66.61
                    nox_ppm: 256.8
                    co2_pct: 6.322
                    total_kg_h: 60.0
                    dilution_air_kg_h: 55.802
                    sample_kg: 0.22762
                    duration_s: 600
                    sampling_s: 75
                    fuel_temp_k: 311.4
                    filter_temp_k: 322.2
                  - mode: 4
                    speed_rpm: 2203
                    torque_nm: 40.9
                    intake_temp_k: 298.1
                    baro_kpa: 100.37
                    rel_humidity_pct: 36.3
                    sat_pressure_kpa: 3.152
                    fuel_kg_h: 4.557
                    air_kg_h: 304.2
                    co_ppm: 150.9
                    hc_ppm: 76.01
                    nox_ppm: 118.5
                    co2_pct: 3.214
                    total_kg_h: 60.0
                    dilution_air_kg_h: 56.909
                    sample_kg: 0.15096
                    duration_s: 600
                    sampling_s: 50
                    fuel_temp_k: 311.0
                    filter_temp_k: 321.4
                  - mode: 5
                    speed_rpm: 1500
                    torque_nm: 527.7
                    intake_temp_k: 298.0
                    baro_kpa: 100.35
                    rel_humidity_pct: 36.2
                    sat_pressure_kpa: 3.134
                    fuel_kg_h: 17.81
                    air_kg_h: 370.1
                    co_ppm: 260.8
                    hc_ppm: 73.58
                    nox_ppm: 448.4
                    co2_pct: 10.62
                    total_kg_h: 60.0
                    dilution_air_kg_h: 56.09
                    sample_kg: 0.15035
                    duration_s: 600
                    sampling_s: 50
                    fuel_temp_k: 311.2
                    filter_temp_k: 322.0
                  - mode: 6
                    speed_rpm: 1498
                    torque_nm: 395.9
                    intake_temp_k: 298.7
                    baro_kpa: 100.4
                    rel_humidity_pct: 40.6
                    sat_pressure_kpa: 3.267
                    fuel_kg_h: 13.62
                    air_kg_h: 322.2
                    co_ppm: 273.2
                    hc_ppm: 75.16
                    nox_ppm: 438.9
                    co2_pct: 9.282
                    total_kg_h: 60.0
                    dilution_air_kg_h: 56.657
                    sample_kg: 0.15219
                    duration_s: 600
                    sampling_s: 50
                    fuel_temp_k: 312.2
                    filter_temp_k: 319.6
                  - mode: 7
                    speed_rpm: 1500
                    torque_nm: 263.2
                    intake_temp_k: 297.3
                    baro_kpa: 100.41
                    rel_humidity_pct: 43.0
                    sat_pressure_kpa: 3.005
                    fuel_kg_h: 9.581
                    air_kg_h: 278.3
                    co_ppm: 246.6
                    hc_ppm: 87.52
                    nox_ppm: 334.3
                    co2_pct: 7.503
                    total_kg_h: 60.0
                    dilution_air_kg_h: 57.102
                    sample_kg: 0.15034
                    duration_s: 600
                    sampling_s: 50
                    fuel_temp_k: 310.8
                    filter_temp_k: 316.2
                  - mode: 8
                    speed_rpm: 798
                    torque_nm: 0.0
                    intake_temp_k: 298.1
                    baro_kpa: 100.43
                    rel_humidity_pct: 42.9
                    sat_pressure_kpa: 3.152
                    fuel_kg_h: 0.6536
                    air_kg_h: 101.6
                    co_ppm: 402.5
                    hc_ppm: 232.6
                    nox_ppm: 177.1
                    co2_pct: 1.339
                    total_kg_h: 60.0
                    dilution_air_kg_h: 58.952
                    sample_kg: 0.22045
                    duration_s: 600
                    sampling_s: 75
                    fuel_temp_k: 312.0
                    filter_temp_k: 317.7
      security:
      - token: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Test'
              examples:
                the-readings-of-an-ordered-8-mode-test:
                  summary: The readings of an ordered 8-mode test
                  value:
                    id: 00000000-0000-4000-8000-00000000000c
                    case_id: 00000000-0000-4000-8000-000000000006
                    number: T-000001
                    state: open
                    state_reason: ''
                    title: 'EX44 Stage IIIA: EX44-96'
                    engine_code: EX44-96
                    serial_number: ''
                    purpose: approval
                    edition: R96/02
                    cycle: 8-mode
                    technical_service: 00000000-0000-4000-8000-000000000003
                    authority: 00000000-0000-4000-8000-000000000002
                    declared:
                      edition: R96/02
                      level: I
                      cycle: 8-mode
                      engine:
                        net_power_kw: 96
                        aspiration: turbo
                        aftertreatment: false
                        rated_speed_rpm: 2200
                        max_torque_speed_rpm: 1500
                        idle_speed_rpm: 800
                        idle_tolerance_rpm: 50
                        max_torque_nm:
                          rated: 416.7
                          intermediate: 529.2
                        max_intake_restriction_kpa: 5.0
                        max_back_pressure_kpa: 10.0
                        charge_air_cooled: true
                      deterioration:
                        kind: additive
                        CO: 0.21
                        HC+NOx: 0.12
                        PT: 0.018
                    version: 1
                    result: null
                    problems: []
                    signature: null
                    report: null
                    replaces: null
                    replaced_by: null
                    relied_on: ''
                    revision: 2
                    created_at: '2026-03-02T09:30:00Z'
                    updated_at: '2026-03-02T09:30:00Z'
                    warnings: []
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/tests/{id}/reference-cycle/:
    get:
      operationId: tests_reference_cycle_retrieve
      description: The cycle's set points for the test bed, from the record's mapping
        curve.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: query
        name: rate
        schema:
          enum:
          - 1
          - 5
          - 10
          - 20
          - 50
          - 100
          type: integer
          x-spec-enum-id: be2400d3a2db92a4
          default: 1
        description: |-
          Set points a second.

          * `1` - 1
          * `5` - 5
          * `10` - 10
          * `20` - 20
          * `50` - 50
          * `100` - 100
      tags:
      - tests
      security:
      - token: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
  /api/v1/tests/{id}/repeat-hot-run/:
    post:
      operationId: tests_repeat_hot_run_create
      description: Void an NRTC's hot run after a stall. Then send the repeat's log,
        and the record with its readings.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Repeating the request with this key returns the first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
      tags:
      - tests
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/HotRunRepeatRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/HotRunRepeatRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Test'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/tests/{id}/send-back/:
    post:
      operationId: tests_send_back_create
      description: Reopen a submitted test for correction.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Repeating the request with this key returns the first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
      tags:
      - tests
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TestReasonRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Test'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/tests/{id}/sign/:
    post:
      operationId: tests_sign_create
      description: Freeze the test and issue its report. For a signatory who entered
        none of its data.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Repeating the request with this key returns the first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
      tags:
      - tests
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SigningRequest'
            examples:
              signed:
                summary: Signed
                value:
                  attest:
                    mode_order: Seen in the log.
                    filter_conditioning: Seen in the log.
                    sample_filter: Seen in the log.
                    filter_weighing: Seen in the log.
                    restrictions: Seen in the log.
                    charge_air: Seen in the log.
                    sampling_system: Seen in the log.
                    calibration: Seen in the log.
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Test'
              examples:
                signed:
                  summary: Signed
                  value:
                    id: 00000000-0000-4000-8000-00000000000c
                    case_id: 00000000-0000-4000-8000-000000000006
                    number: T-000001
                    state: signed
                    state_reason: ''
                    title: 'EX44 Stage IIIA: EX44-96'
                    engine_code: EX44-96
                    serial_number: ''
                    purpose: approval
                    edition: R96/02
                    cycle: 8-mode
                    technical_service: 00000000-0000-4000-8000-000000000003
                    authority: 00000000-0000-4000-8000-000000000002
                    declared:
                      edition: R96/02
                      level: I
                      cycle: 8-mode
                      engine:
                        net_power_kw: 96
                        aspiration: turbo
                        aftertreatment: false
                        rated_speed_rpm: 2200
                        max_torque_speed_rpm: 1500
                        idle_speed_rpm: 800
                        idle_tolerance_rpm: 50
                        max_torque_nm:
                          rated: 416.7
                          intermediate: 529.2
                        max_intake_restriction_kpa: 5.0
                        max_back_pressure_kpa: 10.0
                        charge_air_cooled: true
                      deterioration:
                        kind: additive
                        CO: 0.21
                        HC+NOx: 0.12
                        PT: 0.018
                    version: 1
                    result:
                      verdict: pass
                      edition: R96/02
                      level: I
                      cycle: 8-mode
                      purpose: approval
                      calculator_version: 1.2.0
                      measured:
                        CO: 1.3455726979009044
                        HC: 0.24414270103291646
                        NOx: 3.2307015140350006
                        PT: 0.17925567124224526
                      final:
                        CO: 1.5555726979009044
                        HC+NOx: 3.5948442150679174
                        PT: 0.19725567124224525
                      limits:
                        CO: 5.0
                        HC+NOx: 4.0
                        PT: 0.3
                      units:
                        CO: g/kWh
                        HC: g/kWh
                        NOx: g/kWh
                        PT: g/kWh
                        HC+NOx: g/kWh
                      checks:
                      - id: atmospheric_factor
                        title: Atmospheric factor
                        status: pass
                        message: The atmospheric factor is 0.996 to 1.004; 0.96 to
                          1.06 is allowed.
                        clause: R96 Annex 4, 2.2.2 †
                        mode: null
                        kind: validity
                        rests_on:
                        - details.modes.7.atmospheric_factor
                        - details.modes.3.atmospheric_factor
                      - id: speed
                        title: Speed
                        status: pass
                        message: Every speed is within its tolerance, and at most
                          3 min⁻¹ off its target.
                        clause: R96 Annex 4, 3.6.4
                        mode: null
                        kind: validity
                        rests_on:
                        - checks.modes.1.speed_off_rpm
                      - id: torque
                        title: Torque
                        status: pass
                        message: The torque is at most 0.6 % off; 2 % is allowed.
                        clause: R96 Annex 4, 3.6.4
                        mode: null
                        kind: validity
                        rests_on:
                        - checks.modes.1.torque_off_pct
                      details:
                        weighted_power_kw: 51.74664129184303
                        mean_equivalent_flow_kg_h: 5974.61511515861
                      unconfirmed:
                      - The range 0.96 to 1.06 of the atmospheric factor (R96, 01
                        series)
                      notes: []
                      unconfirmed_limits: []
                    problems: []
                    signature:
                      signer_name: Demo Signatory
                      signed_at: '2026-03-02T09:30:00Z'
                      attestations:
                        mode_order: Seen in the log.
                        filter_conditioning: Seen in the log.
                        sample_filter: Seen in the log.
                        filter_weighing: Seen in the log.
                        restrictions: Seen in the log.
                        charge_air: Seen in the log.
                        sampling_system: Seen in the log.
                        calibration: Seen in the log.
                    report: 00000000-0000-4000-8000-00000000000d
                    replaces: null
                    replaced_by: null
                    relied_on: ''
                    revision: 4
                    created_at: '2026-03-02T09:30:00Z'
                    updated_at: '2026-03-02T09:30:00Z'
                    warnings: []
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/tests/{id}/submit/:
    post:
      operationId: tests_submit_create
      description: Hand the evaluated test to a signatory.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Repeating the request with this key returns the first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
      tags:
      - tests
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Test'
              examples:
                ready-for-signature:
                  summary: Ready for signature
                  value:
                    id: 00000000-0000-4000-8000-00000000000c
                    case_id: 00000000-0000-4000-8000-000000000006
                    number: T-000001
                    state: submitted
                    state_reason: ''
                    title: 'EX44 Stage IIIA: EX44-96'
                    engine_code: EX44-96
                    serial_number: ''
                    purpose: approval
                    edition: R96/02
                    cycle: 8-mode
                    technical_service: 00000000-0000-4000-8000-000000000003
                    authority: 00000000-0000-4000-8000-000000000002
                    declared:
                      edition: R96/02
                      level: I
                      cycle: 8-mode
                      engine:
                        net_power_kw: 96
                        aspiration: turbo
                        aftertreatment: false
                        rated_speed_rpm: 2200
                        max_torque_speed_rpm: 1500
                        idle_speed_rpm: 800
                        idle_tolerance_rpm: 50
                        max_torque_nm:
                          rated: 416.7
                          intermediate: 529.2
                        max_intake_restriction_kpa: 5.0
                        max_back_pressure_kpa: 10.0
                        charge_air_cooled: true
                      deterioration:
                        kind: additive
                        CO: 0.21
                        HC+NOx: 0.12
                        PT: 0.018
                    version: 1
                    result:
                      verdict: pass
                      edition: R96/02
                      level: I
                      cycle: 8-mode
                      purpose: approval
                      calculator_version: 1.2.0
                      measured:
                        CO: 1.3455726979009044
                        HC: 0.24414270103291646
                        NOx: 3.2307015140350006
                        PT: 0.17925567124224526
                      final:
                        CO: 1.5555726979009044
                        HC+NOx: 3.5948442150679174
                        PT: 0.19725567124224525
                      limits:
                        CO: 5.0
                        HC+NOx: 4.0
                        PT: 0.3
                      units:
                        CO: g/kWh
                        HC: g/kWh
                        NOx: g/kWh
                        PT: g/kWh
                        HC+NOx: g/kWh
                      checks:
                      - id: atmospheric_factor
                        title: Atmospheric factor
                        status: pass
                        message: The atmospheric factor is 0.996 to 1.004; 0.96 to
                          1.06 is allowed.
                        clause: R96 Annex 4, 2.2.2 †
                        mode: null
                        kind: validity
                        rests_on:
                        - details.modes.7.atmospheric_factor
                        - details.modes.3.atmospheric_factor
                      - id: speed
                        title: Speed
                        status: pass
                        message: Every speed is within its tolerance, and at most
                          3 min⁻¹ off its target.
                        clause: R96 Annex 4, 3.6.4
                        mode: null
                        kind: validity
                        rests_on:
                        - checks.modes.1.speed_off_rpm
                      - id: torque
                        title: Torque
                        status: pass
                        message: The torque is at most 0.6 % off; 2 % is allowed.
                        clause: R96 Annex 4, 3.6.4
                        mode: null
                        kind: validity
                        rests_on:
                        - checks.modes.1.torque_off_pct
                      details:
                        weighted_power_kw: 51.74664129184303
                        mean_equivalent_flow_kg_h: 5974.61511515861
                      unconfirmed:
                      - The range 0.96 to 1.06 of the atmospheric factor (R96, 01
                        series)
                      notes: []
                      unconfirmed_limits: []
                    problems: []
                    signature: null
                    report: null
                    replaces: null
                    replaced_by: null
                    relied_on: ''
                    revision: 3
                    created_at: '2026-03-02T09:30:00Z'
                    updated_at: '2026-03-02T09:30:00Z'
                    warnings: []
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/tests/{id}/template/:
    get:
      operationId: tests_template_retrieve
      description: An empty table for the test's cycle and method.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: query
        name: type
        schema:
          type: string
          enum:
          - csv
          - xlsx
          default: xlsx
      tags:
      - tests
      security:
      - token: []
      responses:
        '200':
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
  /api/v1/tests/{id}/trace/:
    get:
      operationId: tests_trace_retrieve
      description: Each number of the current result by id, with its formula, inputs
        and paragraph.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - tests
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
  /api/v1/tests/{id}/uploads/:
    get:
      operationId: tests_uploads_list
      description: The files that your technical service imported into the test.
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      tags:
      - tests
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedImportList'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
    post:
      operationId: tests_uploads_create
      description: 'Import a test bed''s file. Without `map` the bed''s saved one
        is used: 409 if it has none that fits.'
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Repeating the request with this key returns the first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
      tags:
      - tests
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/NewImportRequest'
        required: true
      security:
      - token: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Import'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/tests/{id}/uploads/preview/:
    post:
      operationId: tests_uploads_preview_create
      description: A file's columns and a suggested map. Nothing is kept.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Repeating the request with this key returns the first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
      tags:
      - tests
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/TableFileRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Preview'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/tests/{id}/versions/:
    get:
      operationId: tests_versions_list
      description: Every version of the record with its result, newest first.
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      tags:
      - tests
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedRecordVersionList'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/TooManyRequests'
  /api/v1/tests/{id}/void/:
    post:
      operationId: tests_void_create
      description: Set the test aside; `replaced_by` names the new one. Once it is
        signed, for its authority alone.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Repeating the request with this key returns the first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The `ETag` you last saw. A stale one is refused.
      tags:
      - tests
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TestReasonRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Test'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotYours'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
components:
  responses:
    BadInput:
      description: 'Bad input: every bad field at once.'
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Errors'
          examples:
            a-bad-value-and-an-unknown-item:
              summary: A bad value and an unknown item
              value:
                type: validation_error
                errors:
                - code: invalid
                  detail: 'Choose one of: 8-mode, 5-mode, 13-mode.'
                  attr: cycle
                  clause: null
                - code: invalid
                  detail: There is no item of this name here.
                  attr: colour
                  clause: null
    NoToken:
      description: No valid token.
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Errors'
          examples:
            no-token:
              summary: No token
              value:
                type: client_error
                errors:
                - code: not_authenticated
                  detail: Authentication credentials were not provided.
                  attr: null
                  clause: null
    NotFound:
      description: Not visible to you.
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Errors'
          examples:
            another-manufacturers-application:
              summary: Another manufacturer's application
              value:
                type: client_error
                errors:
                - code: not_found
                  detail: Not found.
                  attr: null
                  clause: null
    NotYours:
      description: Visible to you, but not yours to do.
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Errors'
          examples:
            an-act-of-the-authority-tried-by-the-applicant:
              summary: An act of the authority, tried by the applicant
              value:
                type: client_error
                errors:
                - code: not_the_authority
                  detail: Only an officer of the authority in charge can do this.
                  attr: null
                  clause: null
    Refused:
      description: The state is wrong, or a guard refuses.
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Errors'
          examples:
            an-act-in-the-wrong-state:
              summary: An act in the wrong state
              value:
                type: client_error
                errors:
                - code: wrong_state
                  detail: “Submit” is not possible while the state is “Submitted”.
                  attr: null
                  clause: null
    Stale:
      description: '`If-Match` is stale.'
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Errors'
          examples:
            someone-else-was-first:
              summary: Someone else was first
              value:
                type: client_error
                errors:
                - code: stale
                  detail: Someone changed this after you opened it. Look at the change
                    first.
                  attr: null
                  clause: null
    TooLarge:
      description: The body is too large.
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Errors'
          examples:
            too-much-json:
              summary: Too much JSON
              value:
                type: client_error
                errors:
                - code: too_large
                  detail: The request is larger than this route accepts.
                  attr: null
                  clause: null
    TooManyRequests:
      description: Too many requests.
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Errors'
          examples:
            over-the-rate-limit:
              summary: Over the rate limit
              value:
                type: client_error
                errors:
                - code: throttled
                  detail: Request was throttled. Expected available in 2 seconds.
                  attr: null
                  clause: null
    Unavailable:
      description: The database or the disk took nothing. Repeat the request later.
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Errors'
          examples:
            the-disk-is-full:
              summary: The disk is full
              value:
                type: server_error
                errors:
                - code: unavailable
                  detail: 'The server cannot store anything just now: its disk is
                    full, or its database is away. Try again later.'
                  attr: null
                  clause: null
  schemas:
    AbsorbedPowerRequest:
      type: object
      properties:
        idle:
          type: number
          format: double
          minimum: 0
        intermediate:
          type: number
          format: double
          minimum: 0
        rated:
          type: number
          format: double
          minimum: 0
    AcceptRequest:
      type: object
      properties:
        retest:
          type: boolean
          default: true
          description: False takes an extension straight to the decision.
    AccreditRequest:
      type: object
      properties:
        representative:
          type: string
          format: uuid
          description: The id of its organisation, which it reads from `me/`.
      required:
      - representative
    Accreditation:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
        manufacturer:
          type: string
          format: uuid
        manufacturer_name:
          type: string
        representative:
          type: string
          format: uuid
        representative_name:
          type: string
      required:
      - created_at
      - id
      - manufacturer
      - manufacturer_name
      - representative
      - representative_name
    Advice:
      type: object
      properties:
        code:
          type: string
        detail:
          type: string
        clause:
          type: string
          nullable: true
      required:
      - clause
      - code
      - detail
    Application:
      type: object
      description: The applicant reads its draft; everyone else, the last submitted
        version.
      properties:
        id:
          type: string
          format: uuid
        case_id:
          type: string
          format: uuid
          description: Its approval file, as in `cases/{case_id}/trail/`.
        reference:
          type: string
        state:
          enum:
          - draft
          - submitted
          - testing
          - decision
          - granted
          - refused
          - cancelled
          type: string
          description: |-
            * `draft` - Draft
            * `submitted` - Submitted
            * `testing` - Testing
            * `decision` - Awaiting decision
            * `granted` - Granted
            * `refused` - Refused
            * `cancelled` - Cancelled
          x-spec-enum-id: 7fb1aa9c623996a2
        state_reason:
          type: string
          description: Why it was returned, refused or closed.
        manufacturer:
          type: string
          format: uuid
        representative:
          type: string
          format: uuid
          nullable: true
        is_extension:
          type: boolean
        approval:
          type: string
          format: uuid
          nullable: true
        parent_engine:
          type: string
          nullable: true
          readOnly: true
        parent_reason:
          type: string
          readOnly: true
        additional_engines:
          type: array
          items:
            type: string
          readOnly: true
        tests:
          type: array
          items:
            type: string
          readOnly: true
          description: Ordered for it, oldest first, voided and superseded ones too.
        carried_over_tests:
          type: array
          items:
            type: string
          readOnly: true
          description: Earlier tests that an extension rests on.
        communications:
          type: array
          items:
            $ref: '#/components/schemas/Communication'
        attachments:
          type: array
          items:
            $ref: '#/components/schemas/Attachment'
          readOnly: true
        created_at:
          type: string
          format: date-time
        edition:
          type: string
          enum:
          - R96/00
          - R96/00-S1
          - R96/02
          - 88/77/EEC
          nullable: true
          description: Edition
        level:
          type: string
          enum:
          - D
          - E
          - F
          - G
          - H
          - I
          - J
          - K
          - A
          - B
          nullable: true
          description: Power band or row
        cycle:
          type: string
          enum:
          - 8-mode
          - 5-mode
          - 13-mode
          nullable: true
          description: Test cycle
        authority:
          type: string
          format: uuid
          nullable: true
          description: Approval authority
        technical_service:
          type: string
          format: uuid
          nullable: true
          description: Technical service
        deterioration:
          type: object
          properties:
            kind:
              type: string
              enum:
              - additive
              - multiplicative
              description: kind
            CO:
              type: number
              minimum: -100
              maximum: 100
              description: CO
            HC:
              type: number
              minimum: -100
              maximum: 100
              description: HC
            NOx:
              type: number
              minimum: -100
              maximum: 100
              description: NOx
            HC+NOx:
              type: number
              minimum: -100
              maximum: 100
              description: HC+NOx
            PT:
              type: number
              minimum: -100
              maximum: 100
              description: PT
          additionalProperties: false
          nullable: true
          description: Deterioration factors
        family:
          allOf:
          - $ref: '#/components/schemas/Family'
          nullable: true
          description: Engine family
        vehicle:
          allOf:
          - $ref: '#/components/schemas/Vehicle'
          nullable: true
          description: Vehicle type, for a vehicle approval under the Directive
        description:
          type: string
          maxLength: 2000
          nullable: true
          description: Description of the modification
      required:
      - additional_engines
      - approval
      - attachments
      - carried_over_tests
      - case_id
      - communications
      - created_at
      - id
      - is_extension
      - manufacturer
      - parent_engine
      - parent_reason
      - reference
      - representative
      - state
      - state_reason
      - tests
    ApplicationDetail:
      type: object
      description: The applicant reads its draft; everyone else, the last submitted
        version.
      properties:
        id:
          type: string
          format: uuid
        case_id:
          type: string
          format: uuid
          description: Its approval file, as in `cases/{case_id}/trail/`.
        reference:
          type: string
        state:
          enum:
          - draft
          - submitted
          - testing
          - decision
          - granted
          - refused
          - cancelled
          type: string
          description: |-
            * `draft` - Draft
            * `submitted` - Submitted
            * `testing` - Testing
            * `decision` - Awaiting decision
            * `granted` - Granted
            * `refused` - Refused
            * `cancelled` - Cancelled
          x-spec-enum-id: 7fb1aa9c623996a2
        state_reason:
          type: string
          description: Why it was returned, refused or closed.
        manufacturer:
          type: string
          format: uuid
        representative:
          type: string
          format: uuid
          nullable: true
        is_extension:
          type: boolean
        approval:
          type: string
          format: uuid
          nullable: true
        parent_engine:
          type: string
          nullable: true
          readOnly: true
        parent_reason:
          type: string
          readOnly: true
        additional_engines:
          type: array
          items:
            type: string
          readOnly: true
        tests:
          type: array
          items:
            type: string
          readOnly: true
          description: Ordered for it, oldest first, voided and superseded ones too.
        carried_over_tests:
          type: array
          items:
            type: string
          readOnly: true
          description: Earlier tests that an extension rests on.
        communications:
          type: array
          items:
            $ref: '#/components/schemas/Communication'
        attachments:
          type: array
          items:
            $ref: '#/components/schemas/Attachment'
          readOnly: true
        created_at:
          type: string
          format: date-time
        problems:
          type: array
          items:
            $ref: '#/components/schemas/Error'
          readOnly: true
          description: 'For the applicant: what keeps a draft from being submitted.'
        advice:
          type: array
          items:
            $ref: '#/components/schemas/Advice'
          readOnly: true
          description: Transitional provisions and plausibility. It blocks nothing.
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/WarnedTest'
          readOnly: true
          description: Those of the tests that count, to weigh before granting.
        edition:
          type: string
          enum:
          - R96/00
          - R96/00-S1
          - R96/02
          - 88/77/EEC
          nullable: true
          description: Edition
        level:
          type: string
          enum:
          - D
          - E
          - F
          - G
          - H
          - I
          - J
          - K
          - A
          - B
          nullable: true
          description: Power band or row
        cycle:
          type: string
          enum:
          - 8-mode
          - 5-mode
          - 13-mode
          nullable: true
          description: Test cycle
        authority:
          type: string
          format: uuid
          nullable: true
          description: Approval authority
        technical_service:
          type: string
          format: uuid
          nullable: true
          description: Technical service
        deterioration:
          type: object
          properties:
            kind:
              type: string
              enum:
              - additive
              - multiplicative
              description: kind
            CO:
              type: number
              minimum: -100
              maximum: 100
              description: CO
            HC:
              type: number
              minimum: -100
              maximum: 100
              description: HC
            NOx:
              type: number
              minimum: -100
              maximum: 100
              description: NOx
            HC+NOx:
              type: number
              minimum: -100
              maximum: 100
              description: HC+NOx
            PT:
              type: number
              minimum: -100
              maximum: 100
              description: PT
          additionalProperties: false
          nullable: true
          description: Deterioration factors
        family:
          allOf:
          - $ref: '#/components/schemas/Family'
          nullable: true
          description: Engine family
        vehicle:
          allOf:
          - $ref: '#/components/schemas/Vehicle'
          nullable: true
          description: Vehicle type, for a vehicle approval under the Directive
        description:
          type: string
          maxLength: 2000
          nullable: true
          description: Description of the modification
      required:
      - additional_engines
      - advice
      - approval
      - attachments
      - carried_over_tests
      - case_id
      - communications
      - created_at
      - id
      - is_extension
      - manufacturer
      - parent_engine
      - parent_reason
      - problems
      - reference
      - representative
      - state
      - state_reason
      - tests
      - warnings
    Approval:
      type: object
      description: Every technical service can read this, so it holds only what the
        forms print.
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        case_id:
          type: string
          format: uuid
          readOnly: true
        state:
          enum:
          - valid
          - withdrawn
          - discontinued
          type: string
          description: |-
            * `valid` - Valid
            * `withdrawn` - Withdrawn
            * `discontinued` - Production discontinued
          x-spec-enum-id: 5f5ebc930f2b549e
          readOnly: true
        state_reason:
          type: string
          readOnly: true
        number:
          type: string
          readOnly: true
        full_number:
          type: string
          readOnly: true
        extension:
          type: integer
          readOnly: true
        revision:
          type: integer
          description: Since the last grant or extension.
        law:
          enum:
          - R96
          - 88/77/EEC
          type: string
          description: |-
            * `R96` - UN Regulation No. 96
            * `88/77/EEC` - Directive 88/77/EEC
          x-spec-enum-id: 5c9c8af676122baf
          readOnly: true
        edition:
          type: string
          readOnly: true
        level:
          type: string
          description: The band's or row's letter; empty if it has none.
        cycle:
          type: string
          readOnly: true
        is_vehicle:
          type: boolean
          readOnly: true
        family_name:
          type: string
          readOnly: true
          description: Or the vehicle's make and type.
        engine_codes:
          type: array
          items:
            type: string
        ended_engine_codes:
          type: array
          items:
            type: string
        parent_engine:
          type: string
          readOnly: true
        holder:
          type: string
          format: uuid
          readOnly: true
          nullable: true
        holder_name:
          type: string
          readOnly: true
        authority:
          type: string
          format: uuid
          readOnly: true
        technical_service:
          type: string
          format: uuid
          readOnly: true
          nullable: true
        application:
          type: string
          format: uuid
          readOnly: true
          nullable: true
          description: The last one granted.
        granted_on:
          type: string
          format: date
          readOnly: true
        extended_on:
          type: string
          format: date
          readOnly: true
          nullable: true
        notice_given_on:
          type: string
          format: date
          nullable: true
          readOnly: true
          description: When the holder said that production had ceased. For the parties,
            until it is communicated.
        ended_on:
          type: string
          format: date
          readOnly: true
          nullable: true
        endings:
          type: array
          items:
            $ref: '#/components/schemas/Ending'
          readOnly: true
          description: With each last engine. A mere notice is for the parties.
        communications:
          type: array
          items:
            $ref: '#/components/schemas/Communication'
          description: Oldest first.
        package:
          type: string
          format: uuid
          nullable: true
          readOnly: true
          description: The document that holds the information package. Null if there
            is none, or none for you.
      required:
      - application
      - authority
      - case_id
      - communications
      - cycle
      - edition
      - ended_engine_codes
      - ended_on
      - endings
      - engine_codes
      - extended_on
      - extension
      - family_name
      - full_number
      - granted_on
      - holder
      - holder_name
      - id
      - is_vehicle
      - law
      - level
      - notice_given_on
      - number
      - package
      - parent_engine
      - revision
      - state
      - state_reason
      - technical_service
    Attachment:
      type: object
      properties:
        id:
          type: string
          format: uuid
        item:
          type: string
          description: The item that it belongs to; empty for the application as a
            whole.
        name:
          type: string
        size:
          type: integer
        sha256:
          type: string
        is_listing:
          type: boolean
          description: True for a file that engines were read from.
        warning:
          type: string
          description: Why the information package cannot show it as it is.
      required:
      - id
      - item
      - name
      - sha256
      - size
    AuditEntry:
      type: object
      properties:
        sequence:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        id:
          type: string
          format: uuid
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
        case_id:
          type: string
          format: uuid
        action:
          type: string
          maxLength: 100
        actor_id:
          type: string
          format: uuid
          nullable: true
        actor_name:
          type: string
        organisation_id:
          type: string
          format: uuid
          nullable: true
        organisation_name:
          type: string
        subject_type:
          type: string
          maxLength: 100
        subject_id:
          type: string
          format: uuid
        subject_label:
          type: string
        details: {}
        changes:
          description: Old and new value by field.
        evidence:
          description: Type, id and digest of each row stored by this act.
        previous_hash:
          type: string
          maxLength: 64
        hash:
          type: string
          maxLength: 64
        summary:
          type: string
          readOnly: true
          description: The act as a sentence. It is not stored or hashed.
      required:
      - action
      - actor_name
      - case_id
      - created_at
      - hash
      - id
      - organisation_name
      - previous_hash
      - sequence
      - subject_id
      - subject_label
      - subject_type
      - summary
    BedMap:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
        bed:
          type: string
          description: The cell, as a test record names it.
          maxLength: 200
        kind:
          type: string
          description: '`modes` or `log`.'
        map:
          type: object
          additionalProperties: {}
        titles:
          type: array
          items:
            type: string
        author_name:
          type: string
      required:
      - author_name
      - bed
      - created_at
      - id
      - kind
      - map
      - titles
    Calibration:
      type: object
      properties:
        id:
          type: string
          format: uuid
        created_at:
          type: string
          format: date-time
        instrument:
          type: string
          format: uuid
        check:
          enum:
          - curve
          - low_curve
          - performance
          - converter
          - co2_quench
          - water_quench
          - co_interference
          - response_factors
          - oxygen_interference
          - cutter
          - leak
          - gas
          - pdp
          - cfv
          - propane
          - dilution_ratio
          - linearity
          - counter
          - particle_day
          - diluter
          - remover
          - meter
          - thermometer
          - barometer
          - gauge
          - hygrometer
          - meter_line
          - torque_line
          - balance_line
          - analyser_line
          - response_time
          - interference
          - relative_interference
          - methane_response
          - oxygen_range
          - raw_quench
          - dilute_quench
          - dryer
          - no2_penetration
          - counter_line
          - counter_flow
          - counter_zero
          - reduction
          - certificate
          type: string
          description: |-
            * `curve` - curve
            * `low_curve` - low_curve
            * `performance` - performance
            * `converter` - converter
            * `co2_quench` - co2_quench
            * `water_quench` - water_quench
            * `co_interference` - co_interference
            * `response_factors` - response_factors
            * `oxygen_interference` - oxygen_interference
            * `cutter` - cutter
            * `leak` - leak
            * `gas` - gas
            * `pdp` - pdp
            * `cfv` - cfv
            * `propane` - propane
            * `dilution_ratio` - dilution_ratio
            * `linearity` - linearity
            * `counter` - counter
            * `particle_day` - particle_day
            * `diluter` - diluter
            * `remover` - remover
            * `meter` - meter
            * `thermometer` - thermometer
            * `barometer` - barometer
            * `gauge` - gauge
            * `hygrometer` - hygrometer
            * `meter_line` - meter_line
            * `torque_line` - torque_line
            * `balance_line` - balance_line
            * `analyser_line` - analyser_line
            * `response_time` - response_time
            * `interference` - interference
            * `relative_interference` - relative_interference
            * `methane_response` - methane_response
            * `oxygen_range` - oxygen_range
            * `raw_quench` - raw_quench
            * `dilute_quench` - dilute_quench
            * `dryer` - dryer
            * `no2_penetration` - no2_penetration
            * `counter_line` - counter_line
            * `counter_flow` - counter_flow
            * `counter_zero` - counter_zero
            * `reduction` - reduction
            * `certificate` - certificate
          x-spec-enum-id: 0135aebeea94ef3d
        date:
          type: string
          format: date
        valid_until:
          type: string
          format: date
          nullable: true
        verdict:
          enum:
          - pass
          - warning
          - fail
          type: string
          x-spec-enum-id: 3ecc9262fc208cbc
          description: |-
            The worst among `editions`.

            * `pass` - pass
            * `warning` - warning
            * `fail` - fail
        editions:
          type: array
          items:
            enum:
            - R96/00
            - R96/00-S1
            - R96/02
            - 88/77/EEC
            - R49/04
            - 2016/1628
            type: string
            description: |-
              * `R96/00` - R96/00
              * `R96/00-S1` - R96/00-S1
              * `R96/02` - R96/02
              * `88/77/EEC` - 88/77/EEC
              * `R49/04` - R49/04
              * `2016/1628` - 2016/1628
            x-spec-enum-id: 074a7b30efe8ffa8
          description: Those that the instrument served when this was entered.
        verdicts:
          type: object
          additionalProperties:
            type: string
          description: By edition.
        readings:
          type: object
          additionalProperties: {}
        outcomes:
          type: object
          additionalProperties: {}
          description: 'By edition: `verdict`, `sentence`, `findings`, `figures` and
            more.'
        calculator_version:
          type: string
        gases:
          type: array
          items:
            type: object
            additionalProperties:
              type: string
        certificate:
          type: string
          format: uuid
          nullable: true
        remarks:
          type: string
        author_name:
          type: string
        retraction:
          allOf:
          - $ref: '#/components/schemas/Retraction'
          nullable: true
      required:
      - author_name
      - calculator_version
      - certificate
      - check
      - created_at
      - date
      - editions
      - gases
      - id
      - instrument
      - outcomes
      - readings
      - remarks
      - retraction
      - valid_until
      - verdict
      - verdicts
    CarryOutRequest:
      type: object
      properties:
        jump_confirmed:
          type: boolean
          default: false
          description: Needed if the dry run has `jumps`.
    Cell:
      type: object
      description: 'A misspelt field is an error: left unread, it could drop an expiry
        date.'
      properties:
        id:
          type: string
          format: uuid
        created_at:
          type: string
          format: date-time
        description:
          type: string
          maxLength: 2000
        editions:
          type: array
          items:
            enum:
            - R96/00
            - R96/00-S1
            - R96/02
            - 88/77/EEC
            - R49/04
            - 2016/1628
            type: string
            description: |-
              * `R96/00` - R96/00
              * `R96/00-S1` - R96/00-S1
              * `R96/02` - R96/02
              * `88/77/EEC` - 88/77/EEC
              * `R49/04` - R49/04
              * `2016/1628` - 2016/1628
            x-spec-enum-id: 074a7b30efe8ffa8
          description: They decide which checks are shown as due.
        name:
          type: string
          description: Unique on your equipment list, and never changed.
          maxLength: 100
      required:
      - created_at
      - editions
      - id
      - name
    Certificate:
      type: object
      properties:
        id:
          type: string
          format: uuid
        created_at:
          type: string
          format: date-time
        name:
          type: string
        size:
          type: integer
        sha256:
          type: string
      required:
      - created_at
      - id
      - name
      - sha256
      - size
    CertificateUploadRequest:
      type: object
      properties:
        file:
          type: string
          format: binary
      required:
      - file
    Change:
      type: object
      properties:
        item:
          type: string
        engine:
          type: string
          description: Empty for an item of the whole family.
        old:
          type: string
        new:
          type: string
        label:
          type: string
      required:
      - engine
      - item
      - label
      - new
      - old
    Check:
      type: object
      properties:
        check:
          type: string
        title:
          type: string
        kinds:
          type: array
          items:
            type: string
        readings:
          type: object
          additionalProperties: {}
          description: A JSON schema, with units as `x-unit`.
      required:
      - check
      - kinds
      - readings
      - title
    Checks:
      type: object
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/Check'
        next:
          type: string
          format: uri
          nullable: true
      required:
      - next
      - results
    Comment:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        text:
          type: string
          maxLength: 4000
        item:
          type: string
          default: ''
          description: An item's name, such as `bore_mm`.
        engine:
          type: string
          default: ''
        reply_to:
          type: string
          format: uuid
          nullable: true
          description: The id of the comment that it answers.
        author:
          type: string
          readOnly: true
        organisation:
          type: string
          format: uuid
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
      required:
      - author
      - created_at
      - id
      - organisation
      - text
    CommentRequest:
      type: object
      properties:
        text:
          type: string
          minLength: 1
          maxLength: 4000
        item:
          type: string
          default: ''
          description: An item's name, such as `bore_mm`.
        engine:
          type: string
          default: ''
        reply_to:
          type: string
          format: uuid
          nullable: true
          description: The id of the comment that it answers.
      required:
      - text
    Communication:
      type: object
      properties:
        id:
          type: string
          format: uuid
        kind:
          enum:
          - granted
          - extended
          - refused
          - withdrawn
          - discontinued
          - type_withdrawn
          - type_discontinued
          type: string
          description: |-
            * `granted` - Approval granted
            * `extended` - Approval extended
            * `refused` - Approval refused
            * `withdrawn` - Approval withdrawn
            * `discontinued` - Production definitely discontinued
            * `type_withdrawn` - Approval withdrawn for one engine type
            * `type_discontinued` - Production of one engine type discontinued
          x-spec-enum-id: b74f21f2bca99806
        document:
          type: string
          format: uuid
        information_document:
          type: string
          nullable: true
          readOnly: true
          description: Null if there is none, or none for you.
        extension:
          type: integer
          nullable: true
        issued_on:
          type: string
          format: date
        corrects:
          type: string
          format: uuid
          nullable: true
          description: The form that it supersedes.
      required:
      - corrects
      - document
      - extension
      - id
      - information_document
      - issued_on
      - kind
    Comparison:
      type: object
      properties:
        old:
          type: string
          description: '`approved`, or a submission''s number.'
        new:
          type: string
          description: A submission's number, or `draft`.
        changes:
          type: array
          items:
            $ref: '#/components/schemas/Change'
      required:
      - changes
      - new
      - old
    Comparisons:
      type: object
      properties:
        comparisons:
          type: array
          items:
            $ref: '#/components/schemas/Comparison'
      required:
      - comparisons
    ConformityReasonRequest:
      type: object
      properties:
        reason:
          type: string
          default: ''
          description: Must be given.
          maxLength: 10000
    ControlChart:
      type: object
      properties:
        pollutant:
          type: string
        limit:
          type: number
          format: double
        values:
          type: array
          items:
            type: number
            format: double
          description: Final values, in order of date.
        mean:
          type: number
          format: double
          nullable: true
        lower_control_limit:
          type: number
          format: double
          nullable: true
        upper_control_limit:
          type: number
          format: double
          nullable: true
        findings:
          type: array
          items:
            $ref: '#/components/schemas/ControlFinding'
      required:
      - findings
      - limit
      - lower_control_limit
      - mean
      - pollutant
      - upper_control_limit
      - values
    ControlCharts:
      type: object
      properties:
        engine_code:
          type: string
        charts:
          type: array
          items:
            $ref: '#/components/schemas/ControlChart'
      required:
      - charts
      - engine_code
    ControlFinding:
      type: object
      properties:
        position:
          type: integer
          description: Among `values`, from 1.
        test:
          type: string
          format: uuid
        code:
          type: string
          description: '`over_limit`, `beyond_control_limit` or `run`.'
        message:
          type: string
      required:
      - code
      - message
      - position
      - test
    ControlPlan:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        version:
          type: integer
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
        accepted_at:
          type: string
          format: date-time
          readOnly: true
          nullable: true
        production_units:
          type: string
          description: Where the engines are built.
          maxLength: 10000
        procedures:
          type: string
          title: Quality control procedures
          description: What is checked, and how often an engine is tested.
          maxLength: 10000
        equipment:
          type: string
          title: Control equipment
          description: The test beds and analysers you have access to.
          maxLength: 10000
        retention_years:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
          title: Years for which test records are kept
          description: To be agreed with the authority.
        analysis:
          type: string
          title: Analysis of results
          description: How you make sure that the engines stay the same.
          maxLength: 10000
        reaction:
          type: string
          title: Reaction to a non-conformity
          description: The further sample and test, and the steps that follow.
          maxLength: 10000
        running_in:
          type: string
          title: Running-in before a conformity test
          description: The technical service follows this.
          maxLength: 10000
      required:
      - accepted_at
      - analysis
      - created_at
      - equipment
      - id
      - procedures
      - production_units
      - reaction
      - retention_years
      - running_in
      - version
    ControlPlanRequest:
      type: object
      properties:
        production_units:
          type: string
          minLength: 1
          description: Where the engines are built.
          maxLength: 10000
        procedures:
          type: string
          minLength: 1
          title: Quality control procedures
          description: What is checked, and how often an engine is tested.
          maxLength: 10000
        equipment:
          type: string
          minLength: 1
          title: Control equipment
          description: The test beds and analysers you have access to.
          maxLength: 10000
        retention_years:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
          title: Years for which test records are kept
          description: To be agreed with the authority.
        analysis:
          type: string
          minLength: 1
          title: Analysis of results
          description: How you make sure that the engines stay the same.
          maxLength: 10000
        reaction:
          type: string
          minLength: 1
          title: Reaction to a non-conformity
          description: The further sample and test, and the steps that follow.
          maxLength: 10000
        running_in:
          type: string
          minLength: 1
          title: Running-in before a conformity test
          description: The technical service follows this.
          maxLength: 10000
      required:
      - analysis
      - equipment
      - procedures
      - production_units
      - reaction
      - retention_years
      - running_in
    CopCheck:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        case_id:
          type: string
          format: uuid
          readOnly: true
        number:
          type: string
          maxLength: 20
        approval:
          type: string
          format: uuid
        technical_service:
          type: string
          format: uuid
        engine_code:
          type: string
        created_at:
          type: string
          format: date-time
          readOnly: true
        state:
          enum:
          - testing
          - first_failed
          - sample_proposed
          - sampling
          - engine_needed
          - conforms
          - does_not_conform
          - cancelled
          type: string
          description: |-
            * `testing` - Testing the first engine
            * `first_failed` - First engine failed
            * `sample_proposed` - Sample proposed
            * `sampling` - Testing the sample
            * `engine_needed` - A further engine is needed
            * `conforms` - Conforms
            * `does_not_conform` - Does not conform
            * `cancelled` - Cancelled
          x-spec-enum-id: 5eb4ebd775477751
        state_reason:
          type: string
          description: Why a sample was declined or ended, or the check cancelled.
        outcome:
          enum:
          - open
          - conforms
          - does_not_conform
          type: string
          x-spec-enum-id: ecfab6cd4062cb50
          description: |-
            A cancelled check stays `open`: see `state`.

            * `open` - Not decided
            * `conforms` - Conforms
            * `does_not_conform` - Does not conform
        tests:
          type: array
          items:
            type: string
            format: uuid
          readOnly: true
          description: Oldest first, voided ones included.
        engines:
          type: array
          items:
            $ref: '#/components/schemas/SampledEngine'
        proposed_serial_numbers:
          type: array
          items:
            type: string
        statistics:
          type: object
          additionalProperties:
            $ref: '#/components/schemas/SampleStatistic'
          description: Empty until judged or counted.
        corrective_action:
          type: string
          format: uuid
          readOnly: true
          nullable: true
        engines_needed:
          type: integer
          description: How many a sequential sample must still draw to go on.
        yearly_sales:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
          nullable: true
          description: Of this engine type in the Union, if stated.
        running_in_hours:
          type: number
          format: double
          nullable: true
          description: 'At the holder''s request. Empty: as manufactured.'
        reference_fuel:
          type: boolean
          description: The holder has asked for the reference fuel.
      required:
      - approval
      - case_id
      - corrective_action
      - created_at
      - engine_code
      - engines
      - engines_needed
      - id
      - number
      - outcome
      - proposed_serial_numbers
      - statistics
      - technical_service
      - tests
    CorrectionRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 2000
        trade_name:
          type: string
          description: Trade name or mark
        manufacturer:
          type: string
          description: Manufacturer's name and address
        representative:
          type: string
          description: Representative's name and address
        technical_service:
          type: string
          description: Technical service
        mark_location:
          type: string
          description: Site of the approval mark
        place:
          type: string
          description: Place
      required:
      - reason
    CorrectiveAction:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        case_id:
          type: string
          format: uuid
          readOnly: true
        number:
          type: string
          maxLength: 20
        approval:
          type: string
          format: uuid
        origin:
          enum:
          - check
          - inspection
          - production_log
          type: string
          description: |-
            * `check` - Conformity check
            * `inspection` - Inspection
            * `production_log` - Production log
          x-spec-enum-id: 8c4393a1cba8cb75
        cop_check:
          type: string
          format: uuid
          nullable: true
        cause:
          type: string
          description: Quoted in the communication if the approval is withdrawn on
            this ground.
        failed_on:
          type: string
          format: date
          description: A further test counts from this day on.
        created_at:
          type: string
          format: date-time
          readOnly: true
        state:
          enum:
          - open
          - reported
          - restored
          - withdrawn
          - lapsed
          type: string
          description: |-
            * `open` - Awaiting the holder's measures
            * `reported` - Measures reported
            * `restored` - Conformity restored
            * `withdrawn` - Approval withdrawn
            * `lapsed` - Lapsed with the approval
          x-spec-enum-id: 888eeda2818ca41f
        state_reason:
          type: string
          description: The authority's last answer.
        measures:
          type: string
          description: The holder's last report.
      required:
      - approval
      - case_id
      - cause
      - created_at
      - failed_on
      - id
      - number
      - origin
    DecisionReasonRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 4000
      required:
      - reason
    DiscreteRecord:
      additionalProperties: false
      properties:
        format:
          title: Record format
          type: integer
          enum:
          - 1
        edition:
          title: Edition
          type: string
        level:
          type: string
          title: Power band or row
          nullable: true
        cycle:
          title: Cycle
          type: string
        purpose:
          default: approval
          enum:
          - approval
          - cop
          title: Purpose
          type: string
          x-choices:
            approval: Type approval
            cop: Conformity of production
        date:
          format: date
          type: string
          title: Date of the test
          nullable: true
        cell:
          maxLength: 500
          type: string
          title: Test cell
          nullable: true
        remarks:
          maxLength: 5000
          type: string
          title: Remarks
          nullable: true
        reading_notes:
          items:
            type: string
          type: array
          description: What the table reader left out or assumed. It is not typed.
          title: Notes on reading the files
          nullable: true
        engine:
          additionalProperties: false
          properties:
            net_power_kw:
              exclusiveMinimum: true
              maximum: 20000
              title: Net power
              type: number
              x-symbol: P_net
              x-unit: kW
              minimum: 0
            aspiration:
              enum:
              - natural
              - mechanical
              - turbo
              title: Aspiration
              type: string
              x-choices:
                mechanical: Mechanically supercharged
                natural: Naturally aspirated
                turbo: Turbocharged
            aftertreatment:
              default: false
              title: Exhaust after-treatment
              type: boolean
            fuel:
              default: diesel
              enum:
              - diesel
              - lpg
              - ng
              title: Engine fuel
              type: string
              x-choices:
                diesel: Diesel
                lpg: LPG
                ng: Natural gas
            rated_speed_rpm:
              exclusiveMinimum: true
              maximum: 20000
              type: number
              title: Rated speed
              x-symbol: n_rated
              x-unit: min⁻¹
              nullable: true
              minimum: 0
            max_torque_speed_rpm:
              exclusiveMinimum: true
              maximum: 20000
              type: number
              title: Speed of maximum torque
              x-symbol: n_Mmax
              x-unit: min⁻¹
              nullable: true
              minimum: 0
            idle_speed_rpm:
              exclusiveMinimum: true
              maximum: 20000
              type: number
              title: Idle speed
              x-symbol: n_idle
              x-unit: min⁻¹
              nullable: true
              minimum: 0
            idle_tolerance_rpm:
              maximum: 1000
              minimum: 0
              type: number
              title: Idle speed tolerance
              x-unit: min⁻¹
              nullable: true
            speeds_rpm:
              additionalProperties: false
              properties:
                A:
                  exclusiveMinimum: true
                  maximum: 20000
                  type: number
                  title: Speed A
                  x-symbol: n_A
                  x-unit: min⁻¹
                  nullable: true
                  minimum: 0
                B:
                  exclusiveMinimum: true
                  maximum: 20000
                  type: number
                  title: Speed B
                  x-symbol: n_B
                  x-unit: min⁻¹
                  nullable: true
                  minimum: 0
                C:
                  exclusiveMinimum: true
                  maximum: 20000
                  type: number
                  title: Speed C
                  x-symbol: n_C
                  x-unit: min⁻¹
                  nullable: true
                  minimum: 0
              type: object
              nullable: true
              description: Declared speeds of the control area
            max_torque_nm:
              additionalProperties: false
              description: By test speed, as read on the dynamometer.
              properties:
                rated:
                  exclusiveMinimum: true
                  maximum: 100000
                  type: number
                  title: Maximum torque at rated speed
                  x-symbol: M_max
                  x-unit: N·m
                  nullable: true
                  minimum: 0
                intermediate:
                  exclusiveMinimum: true
                  maximum: 100000
                  type: number
                  title: Maximum torque at intermediate speed
                  x-symbol: M_max
                  x-unit: N·m
                  nullable: true
                  minimum: 0
                A:
                  exclusiveMinimum: true
                  maximum: 100000
                  type: number
                  title: Maximum torque at speed A
                  x-symbol: M_max
                  x-unit: N·m
                  nullable: true
                  minimum: 0
                B:
                  exclusiveMinimum: true
                  maximum: 100000
                  type: number
                  title: Maximum torque at speed B
                  x-symbol: M_max
                  x-unit: N·m
                  nullable: true
                  minimum: 0
                C:
                  exclusiveMinimum: true
                  maximum: 100000
                  type: number
                  title: Maximum torque at speed C
                  x-symbol: M_max
                  x-unit: N·m
                  nullable: true
                  minimum: 0
              type: object
              nullable: true
            aux_power_kw:
              additionalProperties: false
              description: Counts in every mode at that speed.
              properties:
                idle:
                  maximum: 1000
                  minimum: -1000
                  type: number
                  title: Power of auxiliaries at idle speed
                  x-symbol: P_aux
                  x-unit: kW
                  nullable: true
                intermediate:
                  maximum: 1000
                  minimum: -1000
                  type: number
                  title: Power of auxiliaries at intermediate speed
                  x-symbol: P_aux
                  x-unit: kW
                  nullable: true
                rated:
                  maximum: 1000
                  minimum: -1000
                  type: number
                  title: Power of auxiliaries at rated speed
                  x-symbol: P_aux
                  x-unit: kW
                  nullable: true
              type: object
              nullable: true
            cylinder_cm3:
              exclusiveMinimum: true
              maximum: 100000
              type: number
              title: Displacement of one cylinder
              x-unit: cm³
              nullable: true
              minimum: 0
            fuel_temp_range_k:
              items:
                maximum: 450
                minimum: 100
                type: number
              maxItems: 2
              minItems: 2
              type: array
              title: Declared fuel temperature range
              x-unit: K
              nullable: true
            max_intake_restriction_kpa:
              exclusiveMinimum: true
              maximum: 100
              type: number
              title: Declared upper limit of intake restriction
              x-unit: kPa
              nullable: true
              minimum: 0
            max_back_pressure_kpa:
              exclusiveMinimum: true
              maximum: 200
              type: number
              title: Declared upper limit of back pressure
              x-unit: kPa
              nullable: true
              minimum: 0
            exhaust_volume_l:
              exclusiveMinimum: true
              maximum: 10000000
              type: number
              title: Declared exhaust system volume
              x-unit: l
              nullable: true
              minimum: 0
            charge_air_cooled:
              type: boolean
              title: Charge air cooling
              nullable: true
            charge_air_temp_k:
              maximum: 600
              minimum: 200
              type: number
              title: Declared charge air temperature
              x-symbol: T_SCRef
              x-unit: K
              nullable: true
            mts_method:
              enum:
              - speeds
              - vector
              - no_load
              type: string
              title: Maximum test speed
              x-choices:
                no_load: From the no-load speed
                speeds: From the low and high speeds
                vector: From the longest vector
              nullable: true
            mts_rpm:
              exclusiveMinimum: true
              maximum: 20000
              type: number
              title: Declared maximum test speed
              x-symbol: MTS_decl
              x-unit: min⁻¹
              nullable: true
              minimum: 0
            mts_reduction_pct:
              maximum: 3
              minimum: 0
              type: number
              title: Reduction of the maximum test speed
              x-unit: '%'
              nullable: true
            no_load_speed_rpm:
              exclusiveMinimum: true
              maximum: 20000
              type: number
              title: No-load speed
              x-symbol: n_0
              x-unit: min⁻¹
              nullable: true
              minimum: 0
            aux_torque_nm:
              items:
                items:
                  type: number
                maxItems: 2
                minItems: 2
                type: array
              maxItems: 1000
              type: array
              description: The torque is positive for what is fitted in excess, and
                negative for what is missing.
              title: Torque of the auxiliaries
              nullable: true
            full_load:
              items:
                items:
                  type: number
                maxItems: 2
                minItems: 2
                type: array
              maxItems: 20000
              type: array
              title: Full-load curve
              nullable: true
            reagent:
              type: boolean
              title: After-treatment uses a reagent
              nullable: true
            hand_start:
              default: false
              title: Hand-startable, air-cooled, with direct injection
              type: boolean
            electronic_control:
              type: boolean
              description: Only such an engine is tested at control points.
              title: Electronically controlled
              nullable: true
          type: object
          description: Engine
        deterioration:
          additionalProperties: false
          properties:
            kind:
              enum:
              - additive
              - multiplicative
              - assigned
              title: Kind of deterioration factors
              type: string
              x-choices:
                additive: Additive, in the limit's unit
                assigned: Assigned by the law
                multiplicative: Multiplicative
            CO:
              maximum: 100
              minimum: -100
              type: number
              title: Deterioration factor for CO
              x-symbol: DF_CO
              nullable: true
            HC:
              maximum: 100
              minimum: -100
              type: number
              title: Deterioration factor for HC
              x-symbol: DF_HC
              nullable: true
            NOx:
              maximum: 100
              minimum: -100
              type: number
              title: Deterioration factor for NOx
              x-symbol: DF_NOx
              nullable: true
            HC+NOx:
              maximum: 100
              minimum: -100
              type: number
              title: Deterioration factor for HC+NOx
              x-symbol: DF_HC+NOx
              nullable: true
            PT:
              maximum: 100
              minimum: -100
              type: number
              title: Deterioration factor for PT
              x-symbol: DF_PT
              nullable: true
            PN:
              maximum: 1000000000000000.0
              minimum: -1000000000000000.0
              type: number
              title: Deterioration factor for PN
              x-symbol: DF_PN
              nullable: true
          type: object
          nullable: true
          description: Deterioration factors
          required:
          - kind
        fuel:
          additionalProperties: false
          properties:
            batch:
              maxLength: 500
              type: string
              title: Fuel batch
              nullable: true
            part:
              enum:
              - 1
              - 2
              type: integer
              description: Part 2 is the default for bands H to K, and is allowed
                for those alone.
              title: Part of Annex 5
              x-choices:
                '1': Part 1
                '2': Part 2 (bands H to K)
              nullable: true
            sulphur_pct:
              maximum: 100
              minimum: 0
              type: number
              title: Sulphur content
              x-symbol: S
              x-unit: '% m/m'
              nullable: true
            cetane:
              exclusiveMinimum: true
              maximum: 110
              type: number
              title: Cetane number
              nullable: true
              minimum: 0
            density_kg_m3:
              maximum: 1100
              minimum: 400
              type: number
              title: Density at 15 °C
              x-unit: kg/m³
              nullable: true
            h_to_c:
              maximum: 4.2
              minimum: 1
              type: number
              title: Hydrogen-to-carbon ratio
              x-symbol: α
              nullable: true
            distillation_50_c:
              maximum: 500
              minimum: -80
              type: number
              title: Distillation, 50 % point
              x-unit: °C
              nullable: true
            distillation_90_c:
              maximum: 500
              minimum: -80
              type: number
              title: Distillation, 90 % point
              x-unit: °C
              nullable: true
            distillation_95_c:
              maximum: 500
              minimum: -80
              type: number
              title: Distillation, 95 % point
              x-unit: °C
              nullable: true
            final_boiling_point_c:
              maximum: 500
              minimum: -80
              type: number
              title: Final boiling point
              x-unit: °C
              nullable: true
            flash_point_c:
              maximum: 500
              minimum: -80
              type: number
              title: Flash point
              x-unit: °C
              nullable: true
            cfpp_c:
              maximum: 500
              minimum: -80
              type: number
              title: Cold filter plugging point
              x-unit: °C
              nullable: true
            viscosity_mm2_s:
              exclusiveMinimum: true
              maximum: 100
              type: number
              title: Viscosity at 40 °C
              x-unit: mm²/s
              nullable: true
              minimum: 0
            polycyclic_aromatics_pct:
              maximum: 100
              minimum: 0
              type: number
              title: Polycyclic aromatic hydrocarbons
              x-unit: '% m/m'
              nullable: true
            copper_corrosion:
              maximum: 4
              minimum: 0
              type: number
              title: Copper corrosion class
              nullable: true
            carbon_residue_pct:
              maximum: 100
              minimum: 0
              type: number
              title: Carbon residue (Conradson)
              x-unit: '% m/m'
              nullable: true
            ash_pct:
              maximum: 100
              minimum: 0
              type: number
              title: Ash content
              x-unit: '% m/m'
              nullable: true
            water_pct:
              maximum: 100
              minimum: 0
              type: number
              title: Water content
              x-unit: '% m/m'
              nullable: true
            neutralisation_mg_koh_g:
              maximum: 10000000
              minimum: 0
              type: number
              title: Neutralisation number
              x-unit: mg KOH/g
              nullable: true
            oxidation_mg_100ml:
              maximum: 10000000
              minimum: 0
              type: number
              title: Oxidation stability
              x-unit: mg/100 ml
              nullable: true
            oxidation_110_h:
              maximum: 10000000
              minimum: 0
              type: number
              title: Oxidation stability at 110 °C
              x-unit: h
              nullable: true
            contamination_mg_kg:
              maximum: 10000000
              minimum: 0
              type: number
              title: Total contamination
              x-unit: mg/kg
              nullable: true
            lubricity_um:
              maximum: 10000000
              minimum: 0
              type: number
              title: Lubricity (HFRR wear scar)
              x-unit: µm
              nullable: true
            fame_pct:
              maximum: 100
              minimum: 0
              type: number
              title: FAME content
              x-unit: '% v/v'
              nullable: true
            banned_additives:
              type: boolean
              title: Metallic or cetane-improving additives
              nullable: true
          type: object
          nullable: true
          description: Fuel
        ambient:
          additionalProperties: false
          properties:
            intake_temp_k:
              maximum: 373
              minimum: 200
              type: number
              title: Intake air temperature
              x-symbol: T_a
              x-unit: K
              nullable: true
            baro_kpa:
              maximum: 120
              minimum: 45
              type: number
              title: Barometric pressure
              x-symbol: p_B
              x-unit: kPa
              nullable: true
            rel_humidity_pct:
              maximum: 100
              minimum: 0
              type: number
              title: Relative humidity
              x-symbol: R_a
              x-unit: '%'
              nullable: true
            sat_pressure_kpa:
              exclusiveMinimum: true
              maximum: 102
              type: number
              description: Calculated from the temperature when left out.
              title: Saturation vapour pressure
              x-symbol: p_a
              x-unit: kPa
              nullable: true
              minimum: 0
            humidity_g_kg:
              maximum: 100
              minimum: 0
              type: number
              title: Absolute humidity
              x-symbol: H_a
              x-unit: g/kg
              nullable: true
            dew_point_k:
              maximum: 330
              minimum: 200
              type: number
              title: Dew point
              x-symbol: T_dew
              x-unit: K
              nullable: true
          type: object
          description: A mode's own values go first.
          nullable: true
        analysers:
          items:
            additionalProperties: false
            description: One analyser's check before and after the test, all in the
              analyser's own unit.
            properties:
              gas:
                enum:
                - CO
                - CO2
                - HC
                - NOx
                - CH4
                - NMHC
                - O2
                title: Gas
                type: string
              full_scale:
                exclusiveMinimum: true
                maximum: 10000000
                title: Full scale
                type: number
                x-symbol: FS
                minimum: 0
              span_gas:
                exclusiveMinimum: true
                maximum: 10000000
                title: Span gas
                type: number
                x-symbol: c_span
                minimum: 0
              zero_before:
                maximum: 10000000.0
                minimum: -1000000.0
                title: Zero before
                type: number
                x-symbol: z_before
              zero_after:
                maximum: 10000000.0
                minimum: -1000000.0
                title: Zero after
                type: number
                x-symbol: z_after
              span_before:
                maximum: 10000000.0
                minimum: -1000000.0
                title: Span before
                type: number
                x-symbol: s_before
              span_after:
                maximum: 10000000.0
                minimum: -1000000.0
                title: Span after
                type: number
                x-symbol: s_after
            type: object
            required:
            - gas
            - full_scale
            - span_gas
            - zero_before
            - zero_after
            - span_before
            - span_after
          maxItems: 50
          type: array
          title: Analyser checks
          nullable: true
        installation:
          additionalProperties: false
          properties:
            intake_restriction_kpa:
              maximum: 100
              minimum: 0
              type: number
              title: Intake restriction
              x-unit: kPa
              nullable: true
            back_pressure_kpa:
              maximum: 200
              minimum: 0
              type: number
              title: Exhaust back pressure
              x-unit: kPa
              nullable: true
            exhaust_volume_l:
              exclusiveMinimum: true
              maximum: 10000000
              type: number
              title: Exhaust system volume
              x-unit: l
              nullable: true
              minimum: 0
            charge_air_temp_k:
              maximum: 600
              minimum: 200
              type: number
              title: Charge air temperature at maximum power
              x-unit: K
              nullable: true
            cooling_medium_temp_k:
              maximum: 450
              minimum: 200
              type: number
              title: Charge air cooling medium temperature
              x-unit: K
              nullable: true
            charge_air_drop_kpa:
              maximum: 200
              minimum: 0
              type: number
              title: Pressure drop across the charge air cooler
              x-unit: kPa
              nullable: true
            max_charge_air_drop_kpa:
              exclusiveMinimum: true
              maximum: 200
              type: number
              title: Declared upper limit of that drop
              x-unit: kPa
              nullable: true
              minimum: 0
            lubricant:
              maxLength: 500
              type: string
              title: Lubricating oil
              nullable: true
            sampling_position:
              enum:
              - before_aftertreatment
              - after_aftertreatment
              type: string
              title: Sampling position
              x-choices:
                after_aftertreatment: After the after-treatment
                before_aftertreatment: Before the after-treatment
              nullable: true
          type: object
          nullable: true
          description: Engine installation
        sampling_system:
          additionalProperties: false
          properties:
            analyser_warm_up_h:
              maximum: 10000000
              minimum: 0
              type: number
              title: Analyser warm-up time
              x-unit: h
              nullable: true
            hfid_temp_k:
              maximum: 700
              minimum: 200
              type: number
              description: The reading furthest from the set point.
              title: HC analyser gas temperature
              x-unit: K
              nullable: true
            nox_converter_temp_k:
              maximum: 1200
              minimum: 200
              type: number
              title: Heated NOx converter temperature
              x-unit: K
              nullable: true
            probe_temp_k:
              maximum: 1500
              minimum: 200
              type: number
              title: Lowest exhaust temperature at the gas probe
              x-unit: K
              nullable: true
            probe_to_exit_m:
              maximum: 100
              minimum: 0
              type: number
              title: Distance from gas probe to exhaust exit
              x-unit: m
              nullable: true
            pipe_diameter_m:
              exclusiveMinimum: true
              maximum: 2
              type: number
              title: Exhaust pipe diameter
              x-unit: m
              nullable: true
              minimum: 0
            dilution_air_temp_k:
              maximum: 450
              minimum: 200
              type: number
              description: The reading furthest from the set point.
              title: Dilution air temperature
              x-unit: K
              nullable: true
            residence_s:
              exclusiveMinimum: true
              maximum: 600
              type: number
              title: Residence time from dilution to the filter
              x-unit: s
              nullable: true
              minimum: 0
            secondary_residence_s:
              exclusiveMinimum: true
              maximum: 600
              type: number
              title: Residence time in the secondary dilution
              x-unit: s
              nullable: true
              minimum: 0
            tunnel_pressure_kpa:
              maximum: 50
              minimum: -50
              type: number
              description: The reading furthest from the set point.
              title: Tunnel pressure at the exhaust inlet, less atmospheric
              x-unit: kPa
              nullable: true
            reynolds_number:
              exclusiveMinimum: true
              maximum: 100000000.0
              type: number
              title: Reynolds number in the tunnel
              nullable: true
              minimum: 0
            ammonia_line_temp_k:
              maximum: 700
              minimum: 200
              type: number
              description: The reading furthest from the set point.
              title: Ammonia sample path temperature
              x-unit: K
              nullable: true
          type: object
          nullable: true
          description: Sampling system
        dilution_air:
          additionalProperties: false
          properties:
            filtered:
              type: boolean
              title: Dilution air is filtered
              nullable: true
            co2_before_ppm:
              maximum: 1000000
              minimum: -100
              type: number
              title: Dilution air CO₂ before the test
              x-unit: ppm
              nullable: true
            co2_after_ppm:
              maximum: 1000000
              minimum: -100
              type: number
              title: Dilution air CO₂ after the test
              x-unit: ppm
              nullable: true
            nox_before_ppm:
              maximum: 1000000
              minimum: -100
              type: number
              title: Dilution air NOx before the test
              x-unit: ppm
              nullable: true
            nox_after_ppm:
              maximum: 1000000
              minimum: -100
              type: number
              title: Dilution air NOx after the test
              x-unit: ppm
              nullable: true
          type: object
          nullable: true
          description: Dilution air
        sample_filter:
          additionalProperties: false
          properties:
            diameter_mm:
              exclusiveMinimum: true
              maximum: 500
              type: number
              title: Filter diameter
              x-unit: mm
              nullable: true
              minimum: 0
            stain_diameter_mm:
              exclusiveMinimum: true
              maximum: 500
              type: number
              title: Stain diameter
              x-unit: mm
              nullable: true
              minimum: 0
            efficiency_pct:
              maximum: 100
              minimum: 0
              type: number
              title: Collection efficiency at 0.3 µm
              x-unit: '%'
              nullable: true
            face_velocity_cm_s:
              exclusiveMinimum: true
              maximum: 1000
              type: number
              title: Filter face velocity
              x-unit: cm/s
              nullable: true
              minimum: 0
            pressure_drop_rise_kpa:
              maximum: 120
              minimum: -5
              type: number
              title: Rise in pressure drop
              x-unit: kPa
              nullable: true
            backup_distance_mm:
              exclusiveMinimum: true
              maximum: 10000000
              type: number
              title: Distance to the back-up filter
              x-unit: mm
              nullable: true
              minimum: 0
          type: object
          nullable: true
          description: Sample filter
        weighing:
          additionalProperties: false
          properties:
            conditioning_before_h:
              maximum: 10000000
              minimum: 0
              type: number
              title: Conditioning before the tare weighing
              x-unit: h
              nullable: true
            out_of_chamber_h:
              maximum: 10000000
              minimum: 0
              type: number
              title: Time from weighing chamber to use
              x-unit: h
              nullable: true
            sealed_holder:
              type: boolean
              title: Filter kept in a sealed holder
              nullable: true
            return_h:
              maximum: 10000000
              minimum: 0
              type: number
              title: Time from test to weighing chamber
              x-unit: h
              nullable: true
            conditioning_after_h:
              maximum: 10000000
              minimum: 0
              type: number
              title: Conditioning before the gross weighing
              x-unit: h
              nullable: true
            chamber_temp_k:
              maximum: 450
              minimum: 200
              type: number
              description: The reading furthest from the set point.
              title: Chamber temperature
              x-unit: K
              nullable: true
            chamber_dew_point_k:
              maximum: 450
              minimum: 200
              type: number
              description: The reading furthest from the set point.
              title: Chamber dew point
              x-unit: K
              nullable: true
            chamber_rel_humidity_pct:
              maximum: 100
              minimum: 0
              type: number
              description: The reading furthest from the set point.
              title: Chamber relative humidity
              x-unit: '%'
              nullable: true
            disturbance_min:
              maximum: 10000000
              minimum: 0
              type: number
              title: Time outside the chamber's conditions
              x-unit: min
              nullable: true
            balance_precision_ug:
              exclusiveMinimum: true
              maximum: 10000000
              type: number
              title: Balance precision
              x-unit: µg
              nullable: true
              minimum: 0
            balance_resolution_ug:
              exclusiveMinimum: true
              maximum: 10000000
              type: number
              title: Balance resolution
              x-unit: µg
              nullable: true
              minimum: 0
            balance_span_h:
              maximum: 10000000
              minimum: 0
              type: number
              title: Time from the balance's zero and span to the weighing
              x-unit: h
              nullable: true
            reference_filters:
              maximum: 100
              minimum: 0
              type: integer
              title: Number of reference filters
              nullable: true
            reference_pairs:
              type: boolean
              title: Reference filters weighed as pairs
              nullable: true
            reference_delay_h:
              maximum: 10000000
              minimum: 0
              type: number
              title: Time between reference and sample weighing
              x-unit: h
              nullable: true
            reference_change_mg:
              maximum: 100
              minimum: -100
              type: number
              title: Change in the reference filters' mean weight
              x-unit: mg
              nullable: true
          type: object
          nullable: true
          description: Filter conditioning and weighing
        instruments:
          items:
            additionalProperties: false
            properties:
              name:
                maxLength: 500
                title: Instrument
                type: string
              kind:
                maxLength: 500
                title: Kind of instrument
                type: string
              calibrated_on:
                format: date
                type: string
                title: Calibrated on
                nullable: true
              valid_until:
                format: date
                type: string
                title: Calibration valid until
                nullable: true
              passed:
                type: boolean
                title: Calibration passed
                nullable: true
              check:
                maxLength: 500
                type: string
                description: When an instrument has a row for each of its checks.
                title: Check
                nullable: true
              clause:
                maxLength: 500
                type: string
                title: Paragraph
                nullable: true
              no_expiry:
                type: boolean
                title: Holds until a repair
                nullable: true
              fault:
                maxLength: 500
                type: string
                title: Why it is out of calibration
                nullable: true
            type: object
            description: Instrument
            required:
            - name
            - kind
          maxItems: 500
          type: array
          title: Instruments
          nullable: true
        regeneration:
          additionalProperties: false
          description: The factors, or the tests that they follow from.
          properties:
            kind:
              enum:
              - additive
              - multiplicative
              title: Kind of regeneration factors
              type: string
              x-choices:
                additive: Additive, in the limit's unit
                multiplicative: Multiplicative
            factors:
              additionalProperties: false
              properties:
                CO:
                  maximum: 1000
                  minimum: -1000
                  type: number
                  title: CO
                  x-symbol: CO
                  nullable: true
                HC:
                  maximum: 1000
                  minimum: -1000
                  type: number
                  title: HC
                  x-symbol: HC
                  nullable: true
                NOx:
                  maximum: 1000
                  minimum: -1000
                  type: number
                  title: NOx
                  x-symbol: NOx
                  nullable: true
                PT:
                  maximum: 1000
                  minimum: -1000
                  type: number
                  title: PT
                  x-symbol: PT
                  nullable: true
                PN:
                  maximum: 1.0e+17
                  minimum: -1.0e+17
                  type: number
                  title: PN
                  x-symbol: PN
                  nullable: true
              type: object
              description: Downward ones are negative, or under 1.
              nullable: true
            without:
              additionalProperties: false
              properties:
                CO:
                  maximum: 1000
                  minimum: -1000
                  type: number
                  title: CO
                  x-symbol: CO
                  nullable: true
                HC:
                  maximum: 1000
                  minimum: -1000
                  type: number
                  title: HC
                  x-symbol: HC
                  nullable: true
                NOx:
                  maximum: 1000
                  minimum: -1000
                  type: number
                  title: NOx
                  x-symbol: NOx
                  nullable: true
                PT:
                  maximum: 1000
                  minimum: -1000
                  type: number
                  title: PT
                  x-symbol: PT
                  nullable: true
                PN:
                  maximum: 1.0e+17
                  minimum: -1.0e+17
                  type: number
                  title: PN
                  x-symbol: PN
                  nullable: true
              type: object
              nullable: true
              description: Mean results without regeneration
            with:
              additionalProperties: false
              properties:
                CO:
                  maximum: 1000
                  minimum: -1000
                  type: number
                  title: CO
                  x-symbol: CO
                  nullable: true
                HC:
                  maximum: 1000
                  minimum: -1000
                  type: number
                  title: HC
                  x-symbol: HC
                  nullable: true
                NOx:
                  maximum: 1000
                  minimum: -1000
                  type: number
                  title: NOx
                  x-symbol: NOx
                  nullable: true
                PT:
                  maximum: 1000
                  minimum: -1000
                  type: number
                  title: PT
                  x-symbol: PT
                  nullable: true
                PN:
                  maximum: 1.0e+17
                  minimum: -1.0e+17
                  type: number
                  title: PN
                  x-symbol: PN
                  nullable: true
              type: object
              nullable: true
              description: Mean results with regeneration
            tests_without:
              exclusiveMinimum: true
              maximum: 10000000
              type: number
              title: Tests between two regenerations
              x-symbol: n
              nullable: true
              minimum: 0
            tests_with:
              exclusiveMinimum: true
              maximum: 10000000
              type: number
              title: Tests with regeneration
              x-symbol: n_r
              nullable: true
              minimum: 0
            occurred:
              default: false
              title: Regeneration occurred in this test
              type: boolean
          type: object
          nullable: true
          required:
          - kind
        control_points:
          items:
            additionalProperties: false
            properties:
              intake_temp_k:
                maximum: 373
                minimum: 200
                type: number
                title: Intake air temperature
                x-symbol: T_a
                x-unit: K
                nullable: true
              baro_kpa:
                maximum: 120
                minimum: 45
                type: number
                title: Barometric pressure
                x-symbol: p_B
                x-unit: kPa
                nullable: true
              rel_humidity_pct:
                maximum: 100
                minimum: 0
                type: number
                title: Relative humidity
                x-symbol: R_a
                x-unit: '%'
                nullable: true
              sat_pressure_kpa:
                exclusiveMinimum: true
                maximum: 102
                type: number
                description: Calculated from the temperature when left out.
                title: Saturation vapour pressure
                x-symbol: p_a
                x-unit: kPa
                nullable: true
                minimum: 0
              humidity_g_kg:
                maximum: 100
                minimum: 0
                type: number
                title: Absolute humidity
                x-symbol: H_a
                x-unit: g/kg
                nullable: true
              dew_point_k:
                maximum: 330
                minimum: 200
                type: number
                title: Dew point
                x-symbol: T_dew
                x-unit: K
                nullable: true
              speed_rpm:
                exclusiveMinimum: true
                maximum: 20000
                type: number
                title: Speed
                x-symbol: n
                x-unit: min⁻¹
                nullable: true
                minimum: 0
              torque_nm:
                maximum: 100000
                minimum: -1000
                type: number
                title: Torque
                x-symbol: M
                x-unit: N·m
                nullable: true
              power_kw:
                maximum: 20000
                minimum: -100
                type: number
                description: Used in place of speed × torque.
                title: Power
                x-symbol: P_m
                x-unit: kW
                nullable: true
              aux_power_kw:
                maximum: 1000
                minimum: -1000
                type: number
                title: Power of auxiliaries
                x-symbol: P_aux
                x-unit: kW
                nullable: true
              fuel_kg_h:
                maximum: 10000
                minimum: 0
                type: number
                title: Fuel flow
                x-symbol: G_FUEL
                x-unit: kg/h
                nullable: true
              air_kg_h:
                exclusiveMinimum: true
                maximum: 10000000
                type: number
                title: Intake air flow, wet
                x-symbol: G_AIRW
                x-unit: kg/h
                nullable: true
                minimum: 0
              air_dry_m3_h:
                exclusiveMinimum: true
                maximum: 10000000
                type: number
                title: Intake air flow, dry
                x-symbol: V_AIRD
                x-unit: m³/h
                nullable: true
                minimum: 0
              exhaust_kg_h:
                exclusiveMinimum: true
                maximum: 10000000
                type: number
                title: Exhaust flow, wet
                x-symbol: G_EXHW
                x-unit: kg/h
                nullable: true
                minimum: 0
              co_ppm:
                maximum: 1000000
                minimum: -100
                type: number
                title: CO
                x-symbol: CO
                x-unit: ppm
                nullable: true
              hc_ppm:
                maximum: 1000000
                minimum: -100
                type: number
                title: HC
                x-symbol: HC
                x-unit: ppm C1
                nullable: true
              nox_ppm:
                maximum: 1000000
                minimum: -100
                type: number
                title: NOx
                x-symbol: NOx
                x-unit: ppm
                nullable: true
              co2_pct:
                maximum: 25
                minimum: -0.1
                type: number
                title: CO₂
                x-symbol: CO2
                x-unit: '%'
                nullable: true
              total_kg_h:
                exclusiveMinimum: true
                maximum: 10000000
                type: number
                title: Diluted exhaust flow
                x-symbol: G_TOTW
                x-unit: kg/h
                nullable: true
                minimum: 0
              total_m3_h:
                exclusiveMinimum: true
                maximum: 10000000
                type: number
                title: Diluted exhaust flow
                x-symbol: V_TOTW
                x-unit: m³/h
                nullable: true
                minimum: 0
              dilution_humidity_g_kg:
                maximum: 100
                minimum: 0
                type: number
                title: Dilution air humidity
                x-symbol: H_d
                x-unit: g/kg
                nullable: true
              charge_air_temp_k:
                maximum: 600
                minimum: 200
                type: number
                title: Charge air temperature
                x-symbol: T_SC
                x-unit: K
                nullable: true
              fuel_temp_k:
                maximum: 450
                minimum: 200
                type: number
                title: Fuel temperature
                x-symbol: T_FUEL
                x-unit: K
                nullable: true
              start_s:
                maximum: 10000000000.0
                minimum: -10000000000.0
                type: number
                title: Start time
                x-unit: s
                nullable: true
              duration_s:
                exclusiveMinimum: true
                maximum: 10000000
                type: number
                title: Mode length
                x-symbol: t
                x-unit: s
                nullable: true
                minimum: 0
              speed_min_rpm:
                maximum: 20000
                minimum: 0
                type: number
                title: Lowest speed while measuring
                x-symbol: n_min
                x-unit: min⁻¹
                nullable: true
              speed_max_rpm:
                exclusiveMinimum: true
                maximum: 20000
                type: number
                title: Highest speed while measuring
                x-symbol: n_max
                x-unit: min⁻¹
                nullable: true
                minimum: 0
              torque_min_nm:
                maximum: 100000
                minimum: -1000
                type: number
                title: Lowest torque while measuring
                x-symbol: M_low
                x-unit: N·m
                nullable: true
              torque_max_nm:
                maximum: 100000
                minimum: -1000
                type: number
                title: Highest torque while measuring
                x-symbol: M_high
                x-unit: N·m
                nullable: true
              filter_mg:
                maximum: 1000
                minimum: -1
                type: number
                title: Particulate mass, corrected for buoyancy
                x-symbol: m_f
                x-unit: mg
                nullable: true
              tare_mg:
                exclusiveMinimum: true
                maximum: 10000000
                type: number
                title: Filter tare
                x-symbol: m_tare
                x-unit: mg
                nullable: true
                minimum: 0
              gross_mg:
                exclusiveMinimum: true
                maximum: 10000000
                type: number
                title: Filter gross
                x-symbol: m_gross
                x-unit: mg
                nullable: true
                minimum: 0
              dilution_air_kg_h:
                maximum: 10000000
                minimum: 0
                type: number
                title: Dilution air flow
                x-symbol: q_mdw
                x-unit: kg/h
                nullable: true
              dilute_co2_pct:
                exclusiveMinimum: true
                maximum: 25
                type: number
                title: CO₂ in diluted exhaust, wet
                x-symbol: CO2_D
                x-unit: '%'
                nullable: true
                minimum: 0
              sample_kg:
                exclusiveMinimum: true
                maximum: 10000000
                type: number
                title: Sample through the filter
                x-symbol: m_set
                x-unit: kg
                nullable: true
                minimum: 0
              secondary_air_kg:
                maximum: 10000000
                minimum: 0
                type: number
                title: Secondary dilution air
                x-symbol: m_ssd
                x-unit: kg
                nullable: true
              sampling_s:
                exclusiveMinimum: true
                maximum: 10000000
                type: number
                title: Sampling time
                x-symbol: t_SAM
                x-unit: s
                nullable: true
                minimum: 0
              filter_temp_k:
                maximum: 1000
                minimum: 200
                type: number
                title: Filter temperature
                x-symbol: T_f
                x-unit: K
                nullable: true
              particles_per_cm3:
                maximum: 1000000000.0
                minimum: 0
                type: number
                title: Particle concentration
                x-symbol: c_s
                x-unit: cm⁻³
                nullable: true
              nh3_ppm:
                maximum: 1000000
                minimum: -100
                type: number
                title: NH₃
                x-symbol: NH3
                x-unit: ppm
                nullable: true
            type: object
            description: ControlPoint
          maxItems: 10
          type: array
          title: Control points
          nullable: true
        control_point_seed:
          exclusiveMaximum: true
          minimum: 0
          type: integer
          title: Seed of the control points' draw
          nullable: true
          maximum: 9007199254740992
        gas:
          additionalProperties: false
          properties:
            sampling:
              enum:
              - raw
              - dilute
              title: Gas sampling
              type: string
              x-choices:
                dilute: Full-flow tunnel
                raw: Raw exhaust
            exhaust_flow:
              enum:
              - air_fuel
              - direct
              - carbon_balance
              - air_lambda
              type: string
              description: With dilute gases it serves only to check the dilution
                ratio.
              title: Exhaust flow
              x-choices:
                air_fuel: Air and fuel mass flow
                air_lambda: Air flow and excess air ratio
                carbon_balance: Carbon balance
                direct: Measured directly
              nullable: true
            dry:
              items:
                enum:
                - CO
                - CO2
                - HC
                - NOx
                type: string
              maxItems: 10
              title: Gases measured dry
              type: array
              x-choices:
                CO2: CO₂
            dry_to_wet:
              default: fuel_air
              enum:
              - fuel_air
              - co2
              title: Dry-to-wet correction
              type: string
              x-choices:
                co2: From CO and CO₂
                fuel_air: From fuel and air flow
            background:
              additionalProperties: false
              description: In the dilution air, each on the basis on which its gas
                is measured.
              properties:
                co_ppm:
                  maximum: 1000000
                  minimum: -100
                  title: Background CO
                  type: number
                  x-symbol: CO_d
                  x-unit: ppm
                hc_ppm:
                  maximum: 1000000
                  minimum: -100
                  title: Background HC
                  type: number
                  x-symbol: HC_d
                  x-unit: ppm C1
                nox_ppm:
                  maximum: 1000000
                  minimum: -100
                  title: Background NOx
                  type: number
                  x-symbol: NOx_d
                  x-unit: ppm
                co2_pct:
                  maximum: 25
                  minimum: -0.1
                  type: number
                  title: Background CO₂
                  x-symbol: CO2_d
                  x-unit: '%'
                  nullable: true
              type: object
              nullable: true
              required:
              - co_ppm
              - hc_ppm
              - nox_ppm
          type: object
          description: Gaseous emissions
          required:
          - sampling
          - dry
        particulates:
          additionalProperties: false
          properties:
            filter_mg:
              maximum: 1000
              minimum: -1
              type: number
              title: Particulate mass, corrected for buoyancy
              x-symbol: m_f
              x-unit: mg
              nullable: true
            tare_mg:
              exclusiveMinimum: true
              maximum: 10000000
              type: number
              title: Filter tare
              x-symbol: m_tare
              x-unit: mg
              nullable: true
              minimum: 0
            gross_mg:
              exclusiveMinimum: true
              maximum: 10000000
              type: number
              title: Filter gross
              x-symbol: m_gross
              x-unit: mg
              nullable: true
              minimum: 0
            dilution:
              enum:
              - full_flow
              - flow
              title: Dilution system
              type: string
              x-choices:
                flow: Partial flow
                full_flow: Full flow
            filters:
              enum:
              - single
              - multiple
              title: Filter method
              type: string
              x-choices:
                multiple: One for each mode
                single: Single filter
            bypass:
              default: true
              title: Sampling system has a bypass
              type: boolean
            buoyancy:
              additionalProperties: false
              properties:
                filter_density_kg_m3:
                  maximum: 5000
                  minimum: 100
                  title: Density of the filter
                  type: number
                  x-symbol: ρ_f
                  x-unit: kg/m³
                weight_density_kg_m3:
                  maximum: 25000
                  minimum: 1000
                  title: Density of the calibration weight
                  type: number
                  x-symbol: ρ_w
                  x-unit: kg/m³
                tare_kpa:
                  maximum: 120
                  minimum: 45
                  title: Pressure at the tare weighing
                  type: number
                  x-symbol: p_tare
                  x-unit: kPa
                gross_kpa:
                  maximum: 120
                  minimum: 45
                  title: Pressure at the gross weighing
                  type: number
                  x-symbol: p_gross
                  x-unit: kPa
              type: object
              description: Needed with tare and gross.
              nullable: true
              required:
              - filter_density_kg_m3
              - weight_density_kg_m3
              - tare_kpa
              - gross_kpa
            background:
              items:
                additionalProperties: false
                properties:
                  filter_mg:
                    maximum: 1000
                    minimum: -1
                    title: Background particulate mass
                    type: number
                    x-symbol: M_d
                    x-unit: mg
                  sample_kg:
                    exclusiveMinimum: true
                    maximum: 10000000
                    type: number
                    title: Dilution air through the filter
                    x-symbol: M_DIL
                    x-unit: kg
                    nullable: true
                    minimum: 0
                  sample_m3:
                    exclusiveMinimum: true
                    maximum: 10000000
                    type: number
                    title: Dilution air through the filter
                    x-symbol: V_DIL
                    x-unit: m³
                    nullable: true
                    minimum: 0
                type: object
                description: ParticulateBackground
                required:
                - filter_mg
              maxItems: 50
              type: array
              title: Particulate background
              nullable: true
          type: object
          description: Particulates
          required:
          - dilution
          - filters
        particles:
          additionalProperties: false
          properties:
            reduction_factor:
              maximum: 1000000.0
              minimum: 1
              title: Particle reduction factor
              type: number
              x-symbol: f_r
            calibration_factor:
              default: 1.0
              exclusiveMinimum: true
              maximum: 10
              title: Calibration factor of the counter
              type: number
              x-symbol: k
              minimum: 0
          type: object
          nullable: true
          description: Particle number
          required:
          - reduction_factor
        modes:
          items:
            additionalProperties: false
            properties:
              intake_temp_k:
                maximum: 373
                minimum: 200
                type: number
                title: Intake air temperature
                x-symbol: T_a
                x-unit: K
                nullable: true
              baro_kpa:
                maximum: 120
                minimum: 45
                type: number
                title: Barometric pressure
                x-symbol: p_B
                x-unit: kPa
                nullable: true
              rel_humidity_pct:
                maximum: 100
                minimum: 0
                type: number
                title: Relative humidity
                x-symbol: R_a
                x-unit: '%'
                nullable: true
              sat_pressure_kpa:
                exclusiveMinimum: true
                maximum: 102
                type: number
                description: Calculated from the temperature when left out.
                title: Saturation vapour pressure
                x-symbol: p_a
                x-unit: kPa
                nullable: true
                minimum: 0
              humidity_g_kg:
                maximum: 100
                minimum: 0
                type: number
                title: Absolute humidity
                x-symbol: H_a
                x-unit: g/kg
                nullable: true
              dew_point_k:
                maximum: 330
                minimum: 200
                type: number
                title: Dew point
                x-symbol: T_dew
                x-unit: K
                nullable: true
              speed_rpm:
                exclusiveMinimum: true
                maximum: 20000
                type: number
                title: Speed
                x-symbol: n
                x-unit: min⁻¹
                nullable: true
                minimum: 0
              torque_nm:
                maximum: 100000
                minimum: -1000
                type: number
                title: Torque
                x-symbol: M
                x-unit: N·m
                nullable: true
              power_kw:
                maximum: 20000
                minimum: -100
                type: number
                description: Used in place of speed × torque.
                title: Power
                x-symbol: P_m
                x-unit: kW
                nullable: true
              aux_power_kw:
                maximum: 1000
                minimum: -1000
                type: number
                title: Power of auxiliaries
                x-symbol: P_aux
                x-unit: kW
                nullable: true
              fuel_kg_h:
                maximum: 10000
                minimum: 0
                type: number
                title: Fuel flow
                x-symbol: G_FUEL
                x-unit: kg/h
                nullable: true
              air_kg_h:
                exclusiveMinimum: true
                maximum: 10000000
                type: number
                title: Intake air flow, wet
                x-symbol: G_AIRW
                x-unit: kg/h
                nullable: true
                minimum: 0
              air_dry_m3_h:
                exclusiveMinimum: true
                maximum: 10000000
                type: number
                title: Intake air flow, dry
                x-symbol: V_AIRD
                x-unit: m³/h
                nullable: true
                minimum: 0
              exhaust_kg_h:
                exclusiveMinimum: true
                maximum: 10000000
                type: number
                title: Exhaust flow, wet
                x-symbol: G_EXHW
                x-unit: kg/h
                nullable: true
                minimum: 0
              co_ppm:
                maximum: 1000000
                minimum: -100
                type: number
                title: CO
                x-symbol: CO
                x-unit: ppm
                nullable: true
              hc_ppm:
                maximum: 1000000
                minimum: -100
                type: number
                title: HC
                x-symbol: HC
                x-unit: ppm C1
                nullable: true
              nox_ppm:
                maximum: 1000000
                minimum: -100
                type: number
                title: NOx
                x-symbol: NOx
                x-unit: ppm
                nullable: true
              co2_pct:
                maximum: 25
                minimum: -0.1
                type: number
                title: CO₂
                x-symbol: CO2
                x-unit: '%'
                nullable: true
              total_kg_h:
                exclusiveMinimum: true
                maximum: 10000000
                type: number
                title: Diluted exhaust flow
                x-symbol: G_TOTW
                x-unit: kg/h
                nullable: true
                minimum: 0
              total_m3_h:
                exclusiveMinimum: true
                maximum: 10000000
                type: number
                title: Diluted exhaust flow
                x-symbol: V_TOTW
                x-unit: m³/h
                nullable: true
                minimum: 0
              dilution_humidity_g_kg:
                maximum: 100
                minimum: 0
                type: number
                title: Dilution air humidity
                x-symbol: H_d
                x-unit: g/kg
                nullable: true
              charge_air_temp_k:
                maximum: 600
                minimum: 200
                type: number
                title: Charge air temperature
                x-symbol: T_SC
                x-unit: K
                nullable: true
              fuel_temp_k:
                maximum: 450
                minimum: 200
                type: number
                title: Fuel temperature
                x-symbol: T_FUEL
                x-unit: K
                nullable: true
              start_s:
                maximum: 10000000000.0
                minimum: -10000000000.0
                type: number
                title: Start time
                x-unit: s
                nullable: true
              duration_s:
                exclusiveMinimum: true
                maximum: 10000000
                type: number
                title: Mode length
                x-symbol: t
                x-unit: s
                nullable: true
                minimum: 0
              speed_min_rpm:
                maximum: 20000
                minimum: 0
                type: number
                title: Lowest speed while measuring
                x-symbol: n_min
                x-unit: min⁻¹
                nullable: true
              speed_max_rpm:
                exclusiveMinimum: true
                maximum: 20000
                type: number
                title: Highest speed while measuring
                x-symbol: n_max
                x-unit: min⁻¹
                nullable: true
                minimum: 0
              torque_min_nm:
                maximum: 100000
                minimum: -1000
                type: number
                title: Lowest torque while measuring
                x-symbol: M_low
                x-unit: N·m
                nullable: true
              torque_max_nm:
                maximum: 100000
                minimum: -1000
                type: number
                title: Highest torque while measuring
                x-symbol: M_high
                x-unit: N·m
                nullable: true
              filter_mg:
                maximum: 1000
                minimum: -1
                type: number
                title: Particulate mass, corrected for buoyancy
                x-symbol: m_f
                x-unit: mg
                nullable: true
              tare_mg:
                exclusiveMinimum: true
                maximum: 10000000
                type: number
                title: Filter tare
                x-symbol: m_tare
                x-unit: mg
                nullable: true
                minimum: 0
              gross_mg:
                exclusiveMinimum: true
                maximum: 10000000
                type: number
                title: Filter gross
                x-symbol: m_gross
                x-unit: mg
                nullable: true
                minimum: 0
              dilution_air_kg_h:
                maximum: 10000000
                minimum: 0
                type: number
                title: Dilution air flow
                x-symbol: q_mdw
                x-unit: kg/h
                nullable: true
              dilute_co2_pct:
                exclusiveMinimum: true
                maximum: 25
                type: number
                title: CO₂ in diluted exhaust, wet
                x-symbol: CO2_D
                x-unit: '%'
                nullable: true
                minimum: 0
              sample_kg:
                exclusiveMinimum: true
                maximum: 10000000
                type: number
                title: Sample through the filter
                x-symbol: m_set
                x-unit: kg
                nullable: true
                minimum: 0
              secondary_air_kg:
                maximum: 10000000
                minimum: 0
                type: number
                title: Secondary dilution air
                x-symbol: m_ssd
                x-unit: kg
                nullable: true
              sampling_s:
                exclusiveMinimum: true
                maximum: 10000000
                type: number
                title: Sampling time
                x-symbol: t_SAM
                x-unit: s
                nullable: true
                minimum: 0
              filter_temp_k:
                maximum: 1000
                minimum: 200
                type: number
                title: Filter temperature
                x-symbol: T_f
                x-unit: K
                nullable: true
              particles_per_cm3:
                maximum: 1000000000.0
                minimum: 0
                type: number
                title: Particle concentration
                x-symbol: c_s
                x-unit: cm⁻³
                nullable: true
              nh3_ppm:
                maximum: 1000000
                minimum: -100
                type: number
                title: NH₃
                x-symbol: NH3
                x-unit: ppm
                nullable: true
              mode:
                maximum: 99
                minimum: 1
                title: Mode
                type: integer
            type: object
            description: StageVMode
            required:
            - mode
          maxItems: 100
          title: Modes
          type: array
      type: object
      description: 'The record of a Stage V test in discrete modes: C1, D2 or G2.'
      required:
      - format
      - gas
      - particulates
      - modes
    Dispatch:
      type: object
      properties:
        authority:
          type: string
          format: uuid
          readOnly: true
        authority_name:
          type: string
          readOnly: true
        country_number:
          type: integer
          readOnly: true
        told_at:
          type: string
          format: date-time
      required:
      - authority
      - authority_name
      - country_number
      - told_at
    Document:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        state:
          enum:
          - pending
          - ready
          - failed
          type: string
          description: |-
            * `pending` - Being prepared
            * `ready` - Ready
            * `failed` - Failed
          x-spec-enum-id: 0b45f7c9e6d8bc84
          readOnly: true
        standing:
          enum:
          - valid
          - superseded
          - withdrawn
          type: string
          description: |-
            * `valid` - Valid
            * `superseded` - Superseded
            * `withdrawn` - Withdrawn
          x-spec-enum-id: f8caca5ec4a63be6
          readOnly: true
        kind:
          type: string
          readOnly: true
        title:
          type: string
          readOnly: true
        reference:
          type: string
          readOnly: true
        issuer:
          type: string
          format: uuid
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
        sha256:
          type: string
          readOnly: true
          nullable: true
        verify_url:
          type: string
          format: uri
          readOnly: true
          description: The public page that gives standing and hash.
      required:
      - created_at
      - id
      - issuer
      - kind
      - reference
      - sha256
      - standing
      - state
      - title
      - verify_url
    DoubtedTest:
      type: object
      properties:
        id:
          type: string
          format: uuid
        number:
          type: string
        state:
          type: string
        verdict:
          type: string
        tested_on:
          type: string
          format: date
      required:
      - id
      - number
      - state
      - tested_on
      - verdict
    DoubtedTests:
      type: object
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/DoubtedTest'
        next:
          type: string
          format: uri
          nullable: true
      required:
      - next
      - results
    ElrRecord:
      additionalProperties: false
      properties:
        format:
          title: Record format
          type: integer
          enum:
          - 1
        edition:
          title: Edition
          type: string
        level:
          type: string
          title: Power band or row
          nullable: true
        cycle:
          title: Cycle
          type: string
        purpose:
          default: approval
          enum:
          - approval
          - cop
          title: Purpose
          type: string
          x-choices:
            approval: Type approval
            cop: Conformity of production
        date:
          format: date
          type: string
          title: Date of the test
          nullable: true
        cell:
          maxLength: 500
          type: string
          title: Test cell
          nullable: true
        remarks:
          maxLength: 5000
          type: string
          title: Remarks
          nullable: true
        reading_notes:
          items:
            type: string
          type: array
          description: What the table reader left out or assumed. It is not typed.
          title: Notes on reading the files
          nullable: true
        engine:
          additionalProperties: false
          properties:
            net_power_kw:
              exclusiveMinimum: true
              maximum: 20000
              title: Net power
              type: number
              x-symbol: P_net
              x-unit: kW
              minimum: 0
            aspiration:
              enum:
              - natural
              - mechanical
              - turbo
              title: Aspiration
              type: string
              x-choices:
                mechanical: Mechanically supercharged
                natural: Naturally aspirated
                turbo: Turbocharged
            aftertreatment:
              default: false
              title: Exhaust after-treatment
              type: boolean
            fuel:
              default: diesel
              enum:
              - diesel
              - lpg
              - ng
              title: Engine fuel
              type: string
              x-choices:
                diesel: Diesel
                lpg: LPG
                ng: Natural gas
            rated_speed_rpm:
              exclusiveMinimum: true
              maximum: 20000
              type: number
              title: Rated speed
              x-symbol: n_rated
              x-unit: min⁻¹
              nullable: true
              minimum: 0
            max_torque_speed_rpm:
              exclusiveMinimum: true
              maximum: 20000
              type: number
              title: Speed of maximum torque
              x-symbol: n_Mmax
              x-unit: min⁻¹
              nullable: true
              minimum: 0
            idle_speed_rpm:
              exclusiveMinimum: true
              maximum: 20000
              type: number
              title: Idle speed
              x-symbol: n_idle
              x-unit: min⁻¹
              nullable: true
              minimum: 0
            idle_tolerance_rpm:
              maximum: 1000
              minimum: 0
              type: number
              title: Idle speed tolerance
              x-unit: min⁻¹
              nullable: true
            speeds_rpm:
              additionalProperties: false
              properties:
                A:
                  exclusiveMinimum: true
                  maximum: 20000
                  title: Speed A
                  type: number
                  x-symbol: n_A
                  x-unit: min⁻¹
                  minimum: 0
                B:
                  exclusiveMinimum: true
                  maximum: 20000
                  title: Speed B
                  type: number
                  x-symbol: n_B
                  x-unit: min⁻¹
                  minimum: 0
                C:
                  exclusiveMinimum: true
                  maximum: 20000
                  title: Speed C
                  type: number
                  x-symbol: n_C
                  x-unit: min⁻¹
                  minimum: 0
              type: object
              nullable: true
              description: Test speeds
              required:
              - A
              - B
              - C
            max_torque_nm:
              additionalProperties: false
              description: By test speed, as read on the dynamometer.
              properties:
                rated:
                  exclusiveMinimum: true
                  maximum: 100000
                  type: number
                  title: Maximum torque at rated speed
                  x-symbol: M_max
                  x-unit: N·m
                  nullable: true
                  minimum: 0
                intermediate:
                  exclusiveMinimum: true
                  maximum: 100000
                  type: number
                  title: Maximum torque at intermediate speed
                  x-symbol: M_max
                  x-unit: N·m
                  nullable: true
                  minimum: 0
                A:
                  exclusiveMinimum: true
                  maximum: 100000
                  type: number
                  title: Maximum torque at speed A
                  x-symbol: M_max
                  x-unit: N·m
                  nullable: true
                  minimum: 0
                B:
                  exclusiveMinimum: true
                  maximum: 100000
                  type: number
                  title: Maximum torque at speed B
                  x-symbol: M_max
                  x-unit: N·m
                  nullable: true
                  minimum: 0
                C:
                  exclusiveMinimum: true
                  maximum: 100000
                  type: number
                  title: Maximum torque at speed C
                  x-symbol: M_max
                  x-unit: N·m
                  nullable: true
                  minimum: 0
              type: object
              nullable: true
            aux_power_kw:
              additionalProperties: false
              description: Counts in every mode at that speed.
              properties:
                idle:
                  maximum: 1000
                  minimum: -1000
                  type: number
                  title: Power of auxiliaries at idle speed
                  x-symbol: P_aux
                  x-unit: kW
                  nullable: true
                intermediate:
                  maximum: 1000
                  minimum: -1000
                  type: number
                  title: Power of auxiliaries at intermediate speed
                  x-symbol: P_aux
                  x-unit: kW
                  nullable: true
                rated:
                  maximum: 1000
                  minimum: -1000
                  type: number
                  title: Power of auxiliaries at rated speed
                  x-symbol: P_aux
                  x-unit: kW
                  nullable: true
              type: object
              nullable: true
            cylinder_cm3:
              exclusiveMinimum: true
              maximum: 100000
              type: number
              title: Displacement of one cylinder
              x-unit: cm³
              nullable: true
              minimum: 0
            fuel_temp_range_k:
              items:
                maximum: 450
                minimum: 100
                type: number
              maxItems: 2
              minItems: 2
              type: array
              title: Declared fuel temperature range
              x-unit: K
              nullable: true
            max_intake_restriction_kpa:
              exclusiveMinimum: true
              maximum: 100
              type: number
              title: Declared upper limit of intake restriction
              x-unit: kPa
              nullable: true
              minimum: 0
            max_back_pressure_kpa:
              exclusiveMinimum: true
              maximum: 200
              type: number
              title: Declared upper limit of back pressure
              x-unit: kPa
              nullable: true
              minimum: 0
            exhaust_volume_l:
              exclusiveMinimum: true
              maximum: 10000000
              type: number
              title: Declared exhaust system volume
              x-unit: l
              nullable: true
              minimum: 0
            charge_air_cooled:
              type: boolean
              title: Charge air cooling
              nullable: true
            charge_air_temp_k:
              maximum: 600
              minimum: 200
              type: number
              title: Declared charge air temperature
              x-symbol: T_SCRef
              x-unit: K
              nullable: true
          type: object
          description: Engine
        deterioration:
          additionalProperties: false
          properties:
            kind:
              enum:
              - additive
              - multiplicative
              - assigned
              title: Kind of deterioration factors
              type: string
              x-choices:
                additive: Additive, in the limit's unit
                assigned: Assigned by the law
                multiplicative: Multiplicative
            CO:
              maximum: 100
              minimum: -100
              type: number
              title: Deterioration factor for CO
              x-symbol: DF_CO
              nullable: true
            HC:
              maximum: 100
              minimum: -100
              type: number
              title: Deterioration factor for HC
              x-symbol: DF_HC
              nullable: true
            NOx:
              maximum: 100
              minimum: -100
              type: number
              title: Deterioration factor for NOx
              x-symbol: DF_NOx
              nullable: true
            HC+NOx:
              maximum: 100
              minimum: -100
              type: number
              title: Deterioration factor for HC+NOx
              x-symbol: DF_HC+NOx
              nullable: true
            PT:
              maximum: 100
              minimum: -100
              type: number
              title: Deterioration factor for PT
              x-symbol: DF_PT
              nullable: true
            PN:
              maximum: 1000000000000000.0
              minimum: -1000000000000000.0
              type: number
              title: Deterioration factor for PN
              x-symbol: DF_PN
              nullable: true
          type: object
          nullable: true
          description: Deterioration factors
          required:
          - kind
        fuel:
          additionalProperties: false
          properties:
            batch:
              maxLength: 500
              type: string
              title: Fuel batch
              nullable: true
            part:
              enum:
              - 1
              - 2
              type: integer
              description: Part 2 is the default for bands H to K, and is allowed
                for those alone.
              title: Part of Annex 5
              x-choices:
                '1': Part 1
                '2': Part 2 (bands H to K)
              nullable: true
            sulphur_pct:
              maximum: 100
              minimum: 0
              type: number
              title: Sulphur content
              x-symbol: S
              x-unit: '% m/m'
              nullable: true
            cetane:
              exclusiveMinimum: true
              maximum: 110
              type: number
              title: Cetane number
              nullable: true
              minimum: 0
            density_kg_m3:
              maximum: 1100
              minimum: 400
              type: number
              title: Density at 15 °C
              x-unit: kg/m³
              nullable: true
            h_to_c:
              maximum: 4.2
              minimum: 1
              type: number
              title: Hydrogen-to-carbon ratio
              x-symbol: α
              nullable: true
            distillation_50_c:
              maximum: 500
              minimum: -80
              type: number
              title: Distillation, 50 % point
              x-unit: °C
              nullable: true
            distillation_90_c:
              maximum: 500
              minimum: -80
              type: number
              title: Distillation, 90 % point
              x-unit: °C
              nullable: true
            distillation_95_c:
              maximum: 500
              minimum: -80
              type: number
              title: Distillation, 95 % point
              x-unit: °C
              nullable: true
            final_boiling_point_c:
              maximum: 500
              minimum: -80
              type: number
              title: Final boiling point
              x-unit: °C
              nullable: true
            flash_point_c:
              maximum: 500
              minimum: -80
              type: number
              title: Flash point
              x-unit: °C
              nullable: true
            cfpp_c:
              maximum: 500
              minimum: -80
              type: number
              title: Cold filter plugging point
              x-unit: °C
              nullable: true
            viscosity_mm2_s:
              exclusiveMinimum: true
              maximum: 100
              type: number
              title: Viscosity at 40 °C
              x-unit: mm²/s
              nullable: true
              minimum: 0
            polycyclic_aromatics_pct:
              maximum: 100
              minimum: 0
              type: number
              title: Polycyclic aromatic hydrocarbons
              x-unit: '% m/m'
              nullable: true
            copper_corrosion:
              maximum: 4
              minimum: 0
              type: number
              title: Copper corrosion class
              nullable: true
            carbon_residue_pct:
              maximum: 100
              minimum: 0
              type: number
              title: Carbon residue (Conradson)
              x-unit: '% m/m'
              nullable: true
            ash_pct:
              maximum: 100
              minimum: 0
              type: number
              title: Ash content
              x-unit: '% m/m'
              nullable: true
            water_pct:
              maximum: 100
              minimum: 0
              type: number
              title: Water content
              x-unit: '% m/m'
              nullable: true
            neutralisation_mg_koh_g:
              maximum: 10000000
              minimum: 0
              type: number
              title: Neutralisation number
              x-unit: mg KOH/g
              nullable: true
            oxidation_mg_100ml:
              maximum: 10000000
              minimum: 0
              type: number
              title: Oxidation stability
              x-unit: mg/100 ml
              nullable: true
            oxidation_110_h:
              maximum: 10000000
              minimum: 0
              type: number
              title: Oxidation stability at 110 °C
              x-unit: h
              nullable: true
            contamination_mg_kg:
              maximum: 10000000
              minimum: 0
              type: number
              title: Total contamination
              x-unit: mg/kg
              nullable: true
            lubricity_um:
              maximum: 10000000
              minimum: 0
              type: number
              title: Lubricity (HFRR wear scar)
              x-unit: µm
              nullable: true
            fame_pct:
              maximum: 100
              minimum: 0
              type: number
              title: FAME content
              x-unit: '% v/v'
              nullable: true
            banned_additives:
              type: boolean
              title: Metallic or cetane-improving additives
              nullable: true
          type: object
          nullable: true
          description: Fuel
        ambient:
          additionalProperties: false
          properties:
            intake_temp_k:
              maximum: 373
              minimum: 200
              type: number
              title: Intake air temperature
              x-symbol: T_a
              x-unit: K
              nullable: true
            baro_kpa:
              maximum: 120
              minimum: 45
              type: number
              title: Barometric pressure
              x-symbol: p_B
              x-unit: kPa
              nullable: true
            rel_humidity_pct:
              maximum: 100
              minimum: 0
              type: number
              title: Relative humidity
              x-symbol: R_a
              x-unit: '%'
              nullable: true
            sat_pressure_kpa:
              exclusiveMinimum: true
              maximum: 102
              type: number
              description: Calculated from the temperature when left out.
              title: Saturation vapour pressure
              x-symbol: p_a
              x-unit: kPa
              nullable: true
              minimum: 0
            humidity_g_kg:
              maximum: 100
              minimum: 0
              type: number
              title: Absolute humidity
              x-symbol: H_a
              x-unit: g/kg
              nullable: true
            dew_point_k:
              maximum: 330
              minimum: 200
              type: number
              title: Dew point
              x-symbol: T_dew
              x-unit: K
              nullable: true
          type: object
          description: Intake air
        analysers:
          items:
            additionalProperties: false
            description: One analyser's check before and after the test, all in the
              analyser's own unit.
            properties:
              gas:
                enum:
                - CO
                - CO2
                - HC
                - NOx
                - CH4
                - NMHC
                - O2
                title: Gas
                type: string
              full_scale:
                exclusiveMinimum: true
                maximum: 10000000
                title: Full scale
                type: number
                x-symbol: FS
                minimum: 0
              span_gas:
                exclusiveMinimum: true
                maximum: 10000000
                title: Span gas
                type: number
                x-symbol: c_span
                minimum: 0
              zero_before:
                maximum: 10000000.0
                minimum: -1000000.0
                title: Zero before
                type: number
                x-symbol: z_before
              zero_after:
                maximum: 10000000.0
                minimum: -1000000.0
                title: Zero after
                type: number
                x-symbol: z_after
              span_before:
                maximum: 10000000.0
                minimum: -1000000.0
                title: Span before
                type: number
                x-symbol: s_before
              span_after:
                maximum: 10000000.0
                minimum: -1000000.0
                title: Span after
                type: number
                x-symbol: s_after
            type: object
            required:
            - gas
            - full_scale
            - span_gas
            - zero_before
            - zero_after
            - span_before
            - span_after
          maxItems: 50
          type: array
          title: Analyser checks
          nullable: true
        installation:
          additionalProperties: false
          properties:
            intake_restriction_kpa:
              maximum: 100
              minimum: 0
              type: number
              title: Intake restriction
              x-unit: kPa
              nullable: true
            back_pressure_kpa:
              maximum: 200
              minimum: 0
              type: number
              title: Exhaust back pressure
              x-unit: kPa
              nullable: true
            exhaust_volume_l:
              exclusiveMinimum: true
              maximum: 10000000
              type: number
              title: Exhaust system volume
              x-unit: l
              nullable: true
              minimum: 0
            charge_air_temp_k:
              maximum: 600
              minimum: 200
              type: number
              title: Charge air temperature at maximum power
              x-unit: K
              nullable: true
            cooling_medium_temp_k:
              maximum: 450
              minimum: 200
              type: number
              title: Charge air cooling medium temperature
              x-unit: K
              nullable: true
            charge_air_drop_kpa:
              maximum: 200
              minimum: 0
              type: number
              title: Pressure drop across the charge air cooler
              x-unit: kPa
              nullable: true
            max_charge_air_drop_kpa:
              exclusiveMinimum: true
              maximum: 200
              type: number
              title: Declared upper limit of that drop
              x-unit: kPa
              nullable: true
              minimum: 0
            lubricant:
              maxLength: 500
              type: string
              title: Lubricating oil
              nullable: true
            sampling_position:
              enum:
              - before_aftertreatment
              - after_aftertreatment
              type: string
              title: Sampling position
              x-choices:
                after_aftertreatment: After the after-treatment
                before_aftertreatment: Before the after-treatment
              nullable: true
          type: object
          nullable: true
          description: Engine installation
        sampling_system:
          additionalProperties: false
          properties:
            analyser_warm_up_h:
              maximum: 10000000
              minimum: 0
              type: number
              title: Analyser warm-up time
              x-unit: h
              nullable: true
            hfid_temp_k:
              maximum: 700
              minimum: 200
              type: number
              description: The reading furthest from the set point.
              title: HC analyser gas temperature
              x-unit: K
              nullable: true
            nox_converter_temp_k:
              maximum: 1200
              minimum: 200
              type: number
              title: Heated NOx converter temperature
              x-unit: K
              nullable: true
            probe_temp_k:
              maximum: 1500
              minimum: 200
              type: number
              title: Lowest exhaust temperature at the gas probe
              x-unit: K
              nullable: true
            probe_to_exit_m:
              maximum: 100
              minimum: 0
              type: number
              title: Distance from gas probe to exhaust exit
              x-unit: m
              nullable: true
            pipe_diameter_m:
              exclusiveMinimum: true
              maximum: 2
              type: number
              title: Exhaust pipe diameter
              x-unit: m
              nullable: true
              minimum: 0
            dilution_air_temp_k:
              maximum: 450
              minimum: 200
              type: number
              description: The reading furthest from the set point.
              title: Dilution air temperature
              x-unit: K
              nullable: true
            residence_s:
              exclusiveMinimum: true
              maximum: 600
              type: number
              title: Residence time from dilution to the filter
              x-unit: s
              nullable: true
              minimum: 0
            secondary_residence_s:
              exclusiveMinimum: true
              maximum: 600
              type: number
              title: Residence time in the secondary dilution
              x-unit: s
              nullable: true
              minimum: 0
            tunnel_pressure_kpa:
              maximum: 50
              minimum: -50
              type: number
              description: The reading furthest from the set point.
              title: Tunnel pressure at the exhaust inlet, less atmospheric
              x-unit: kPa
              nullable: true
            reynolds_number:
              exclusiveMinimum: true
              maximum: 100000000.0
              type: number
              title: Reynolds number in the tunnel
              nullable: true
              minimum: 0
            ammonia_line_temp_k:
              maximum: 700
              minimum: 200
              type: number
              description: The reading furthest from the set point.
              title: Ammonia sample path temperature
              x-unit: K
              nullable: true
          type: object
          nullable: true
          description: Sampling system
        dilution_air:
          additionalProperties: false
          properties:
            filtered:
              type: boolean
              title: Dilution air is filtered
              nullable: true
            co2_before_ppm:
              maximum: 1000000
              minimum: -100
              type: number
              title: Dilution air CO₂ before the test
              x-unit: ppm
              nullable: true
            co2_after_ppm:
              maximum: 1000000
              minimum: -100
              type: number
              title: Dilution air CO₂ after the test
              x-unit: ppm
              nullable: true
            nox_before_ppm:
              maximum: 1000000
              minimum: -100
              type: number
              title: Dilution air NOx before the test
              x-unit: ppm
              nullable: true
            nox_after_ppm:
              maximum: 1000000
              minimum: -100
              type: number
              title: Dilution air NOx after the test
              x-unit: ppm
              nullable: true
          type: object
          nullable: true
          description: Dilution air
        sample_filter:
          additionalProperties: false
          properties:
            diameter_mm:
              exclusiveMinimum: true
              maximum: 500
              type: number
              title: Filter diameter
              x-unit: mm
              nullable: true
              minimum: 0
            stain_diameter_mm:
              exclusiveMinimum: true
              maximum: 500
              type: number
              title: Stain diameter
              x-unit: mm
              nullable: true
              minimum: 0
            efficiency_pct:
              maximum: 100
              minimum: 0
              type: number
              title: Collection efficiency at 0.3 µm
              x-unit: '%'
              nullable: true
            face_velocity_cm_s:
              exclusiveMinimum: true
              maximum: 1000
              type: number
              title: Filter face velocity
              x-unit: cm/s
              nullable: true
              minimum: 0
            pressure_drop_rise_kpa:
              maximum: 120
              minimum: -5
              type: number
              title: Rise in pressure drop
              x-unit: kPa
              nullable: true
            backup_distance_mm:
              exclusiveMinimum: true
              maximum: 10000000
              type: number
              title: Distance to the back-up filter
              x-unit: mm
              nullable: true
              minimum: 0
          type: object
          nullable: true
          description: Sample filter
        weighing:
          additionalProperties: false
          properties:
            conditioning_before_h:
              maximum: 10000000
              minimum: 0
              type: number
              title: Conditioning before the tare weighing
              x-unit: h
              nullable: true
            out_of_chamber_h:
              maximum: 10000000
              minimum: 0
              type: number
              title: Time from weighing chamber to use
              x-unit: h
              nullable: true
            sealed_holder:
              type: boolean
              title: Filter kept in a sealed holder
              nullable: true
            return_h:
              maximum: 10000000
              minimum: 0
              type: number
              title: Time from test to weighing chamber
              x-unit: h
              nullable: true
            conditioning_after_h:
              maximum: 10000000
              minimum: 0
              type: number
              title: Conditioning before the gross weighing
              x-unit: h
              nullable: true
            chamber_temp_k:
              maximum: 450
              minimum: 200
              type: number
              description: The reading furthest from the set point.
              title: Chamber temperature
              x-unit: K
              nullable: true
            chamber_dew_point_k:
              maximum: 450
              minimum: 200
              type: number
              description: The reading furthest from the set point.
              title: Chamber dew point
              x-unit: K
              nullable: true
            chamber_rel_humidity_pct:
              maximum: 100
              minimum: 0
              type: number
              description: The reading furthest from the set point.
              title: Chamber relative humidity
              x-unit: '%'
              nullable: true
            disturbance_min:
              maximum: 10000000
              minimum: 0
              type: number
              title: Time outside the chamber's conditions
              x-unit: min
              nullable: true
            balance_precision_ug:
              exclusiveMinimum: true
              maximum: 10000000
              type: number
              title: Balance precision
              x-unit: µg
              nullable: true
              minimum: 0
            balance_resolution_ug:
              exclusiveMinimum: true
              maximum: 10000000
              type: number
              title: Balance resolution
              x-unit: µg
              nullable: true
              minimum: 0
            balance_span_h:
              maximum: 10000000
              minimum: 0
              type: number
              title: Time from the balance's zero and span to the weighing
              x-unit: h
              nullable: true
            reference_filters:
              maximum: 100
              minimum: 0
              type: integer
              title: Number of reference filters
              nullable: true
            reference_pairs:
              type: boolean
              title: Reference filters weighed as pairs
              nullable: true
            reference_delay_h:
              maximum: 10000000
              minimum: 0
              type: number
              title: Time between reference and sample weighing
              x-unit: h
              nullable: true
            reference_change_mg:
              maximum: 100
              minimum: -100
              type: number
              title: Change in the reference filters' mean weight
              x-unit: mg
              nullable: true
          type: object
          nullable: true
          description: Filter conditioning and weighing
        instruments:
          items:
            additionalProperties: false
            properties:
              name:
                maxLength: 500
                title: Instrument
                type: string
              kind:
                maxLength: 500
                title: Kind of instrument
                type: string
              calibrated_on:
                format: date
                type: string
                title: Calibrated on
                nullable: true
              valid_until:
                format: date
                type: string
                title: Calibration valid until
                nullable: true
              passed:
                type: boolean
                title: Calibration passed
                nullable: true
              check:
                maxLength: 500
                type: string
                description: When an instrument has a row for each of its checks.
                title: Check
                nullable: true
              clause:
                maxLength: 500
                type: string
                title: Paragraph
                nullable: true
              no_expiry:
                type: boolean
                title: Holds until a repair
                nullable: true
              fault:
                maxLength: 500
                type: string
                title: Why it is out of calibration
                nullable: true
            type: object
            description: Instrument
            required:
            - name
            - kind
          maxItems: 500
          type: array
          title: Instruments
          nullable: true
        fuel_temp_k:
          maximum: 450
          minimum: 100
          type: number
          description: The reading furthest from the set point.
          title: Fuel temperature
          x-unit: K
          nullable: true
        log:
          maxLength: 500
          type: string
          description: The name of the table that the test bed recorded.
          title: Log file
          nullable: true
        log_map:
          maxLength: 500
          type: string
          description: Tells the log's columns and their units.
          title: Channel map file
          nullable: true
        random_speed_rpm:
          exclusiveMinimum: true
          maximum: 20000
          type: number
          description: Of the fourth cycle.
          title: Random speed
          x-symbol: n_random
          x-unit: min⁻¹
          nullable: true
          minimum: 0
        peaks_per_m:
          items:
            maximum: 100
            minimum: -1
            type: number
          maxItems: 100
          type: array
          description: 'Without a log: 9, or 12 with the random speed.'
          title: Filtered peaks
          x-unit: m⁻¹
          nullable: true
        opacimeter:
          additionalProperties: false
          properties:
            path_length_m:
              maximum: 10
              minimum: 0.01
              type: number
              title: Effective optical path length
              x-symbol: L_A
              x-unit: m
              nullable: true
            physical_response_s:
              maximum: 1
              minimum: 0
              type: number
              title: Physical response time
              x-symbol: t_p
              x-unit: s
              nullable: true
            electrical_response_s:
              maximum: 1
              minimum: 0
              type: number
              title: Electrical response time
              x-symbol: t_e
              x-unit: s
              nullable: true
            zero_drift_per_m:
              maximum: 100
              minimum: -100
              type: number
              title: Zero drift after the test
              x-unit: m⁻¹
              nullable: true
            zero_check_pct:
              maximum: 200
              minimum: -100
              type: number
              title: Opacity read with a free beam
              x-unit: '%'
              nullable: true
            full_scale_check_pct:
              maximum: 200
              minimum: -100
              type: number
              title: Opacity read with a blocked beam
              x-unit: '%'
              nullable: true
            sampling_rate_hz:
              exclusiveMinimum: true
              maximum: 10000000
              type: number
              description: Without a log.
              title: Sampling rate
              x-unit: Hz
              nullable: true
              minimum: 0
          type: object
          nullable: true
          description: Opacimeter
      type: object
      description: The record of an ELR, with its smoke peaks or with a log sent to
        `tests/{id}/log/`.
      required:
      - format
      - ambient
    Ending:
      type: object
      properties:
        engine_code:
          type: string
          readOnly: true
          description: Empty for the whole approval.
        state:
          enum:
          - valid
          - withdrawn
          - discontinued
          type: string
          description: |-
            * `valid` - Valid
            * `withdrawn` - Withdrawn
            * `discontinued` - Production discontinued
          x-spec-enum-id: 5f5ebc930f2b549e
          readOnly: true
        notice_given_on:
          type: string
          format: date
          readOnly: true
          nullable: true
        ended_on:
          type: string
          format: date
          readOnly: true
          nullable: true
        last_serial_number:
          type: string
          readOnly: true
          description: Of the last engine produced.
        last_produced_on:
          type: string
          format: date
          readOnly: true
          nullable: true
      required:
      - ended_on
      - engine_code
      - last_produced_on
      - last_serial_number
      - notice_given_on
      - state
    EngineMappingRequest:
      type: object
      properties:
        curve:
          type: string
          format: binary
          description: A table of speed and full-load torque, with a unit in each
            heading.
        idle_speed_rpm:
          type: number
          format: double
        method:
          enum:
          - share
          - map
          - line
          type: string
          x-spec-enum-id: e9eda4cd82b47ec0
          default: share
          description: |-
            For the motoring points.

            * `share` - share
            * `map` - map
            * `line` - line
        motoring_map:
          type: string
          format: binary
          description: 'For `map`: speed and negative torque.'
          example: ''
        idle_nm:
          type: number
          format: double
          description: 'For `line`: the motoring torque at idle speed.'
        reference_nm:
          type: number
          format: double
          description: 'For `line`: that at the reference speed.'
      required:
      - curve
      - idle_speed_rpm
    EngineRequestRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 4000
        engine:
          type: string
          minLength: 1
          description: Its code.
        kind:
          enum:
          - additional
          - alternative
          type: string
          description: |-
            * `additional` - In addition to the parent engine
            * `alternative` - In place of the parent engine
          x-spec-enum-id: a7884ef7b1604572
          default: additional
      required:
      - engine
      - reason
    EnlargeRequest:
      type: object
      properties:
        serial_numbers:
          type: array
          items:
            type: string
            minLength: 1
          description: The further engines, without those taken already.
      required:
      - serial_numbers
    Error:
      type: object
      properties:
        code:
          type: string
          description: Stable, for programs.
        detail:
          type: string
          description: The cause, for people.
        attr:
          type: string
          nullable: true
          description: The field, as a dotted path.
        clause:
          type: string
          nullable: true
          description: The paragraph of the law.
      required:
      - attr
      - clause
      - code
      - detail
    Errors:
      type: object
      properties:
        type:
          enum:
          - validation_error
          - client_error
          - server_error
          type: string
          description: |-
            * `validation_error` - validation_error
            * `client_error` - client_error
            * `server_error` - server_error
          x-spec-enum-id: a236345986c6c06b
        errors:
          type: array
          items:
            $ref: '#/components/schemas/Error'
      required:
      - errors
      - type
    EtcRecord:
      additionalProperties: false
      properties:
        format:
          title: Record format
          type: integer
          enum:
          - 1
        edition:
          title: Edition
          type: string
        level:
          type: string
          title: Power band or row
          nullable: true
        cycle:
          title: Cycle
          type: string
        purpose:
          default: approval
          enum:
          - approval
          - cop
          title: Purpose
          type: string
          x-choices:
            approval: Type approval
            cop: Conformity of production
        date:
          format: date
          type: string
          title: Date of the test
          nullable: true
        cell:
          maxLength: 500
          type: string
          title: Test cell
          nullable: true
        remarks:
          maxLength: 5000
          type: string
          title: Remarks
          nullable: true
        reading_notes:
          items:
            type: string
          type: array
          description: What the table reader left out or assumed. It is not typed.
          title: Notes on reading the files
          nullable: true
        engine:
          additionalProperties: false
          properties:
            net_power_kw:
              exclusiveMinimum: true
              maximum: 20000
              title: Net power
              type: number
              x-symbol: P_net
              x-unit: kW
              minimum: 0
            aspiration:
              enum:
              - natural
              - mechanical
              - turbo
              title: Aspiration
              type: string
              x-choices:
                mechanical: Mechanically supercharged
                natural: Naturally aspirated
                turbo: Turbocharged
            aftertreatment:
              default: false
              title: Exhaust after-treatment
              type: boolean
            fuel:
              default: diesel
              enum:
              - diesel
              - lpg
              - ng
              title: Engine fuel
              type: string
              x-choices:
                diesel: Diesel
                lpg: LPG
                ng: Natural gas
            rated_speed_rpm:
              exclusiveMinimum: true
              maximum: 20000
              type: number
              title: Rated speed
              x-symbol: n_rated
              x-unit: min⁻¹
              nullable: true
              minimum: 0
            max_torque_speed_rpm:
              exclusiveMinimum: true
              maximum: 20000
              type: number
              title: Speed of maximum torque
              x-symbol: n_Mmax
              x-unit: min⁻¹
              nullable: true
              minimum: 0
            idle_speed_rpm:
              exclusiveMinimum: true
              maximum: 20000
              type: number
              title: Idle speed
              x-symbol: n_idle
              x-unit: min⁻¹
              nullable: true
              minimum: 0
            idle_tolerance_rpm:
              maximum: 1000
              minimum: 0
              type: number
              title: Idle speed tolerance
              x-unit: min⁻¹
              nullable: true
            speeds_rpm:
              additionalProperties: false
              properties:
                A:
                  exclusiveMinimum: true
                  maximum: 20000
                  title: Speed A
                  type: number
                  x-symbol: n_A
                  x-unit: min⁻¹
                  minimum: 0
                B:
                  exclusiveMinimum: true
                  maximum: 20000
                  title: Speed B
                  type: number
                  x-symbol: n_B
                  x-unit: min⁻¹
                  minimum: 0
                C:
                  exclusiveMinimum: true
                  maximum: 20000
                  title: Speed C
                  type: number
                  x-symbol: n_C
                  x-unit: min⁻¹
                  minimum: 0
              type: object
              nullable: true
              description: Test speeds
              required:
              - A
              - B
              - C
            max_torque_nm:
              additionalProperties: false
              description: By test speed, as read on the dynamometer.
              properties:
                rated:
                  exclusiveMinimum: true
                  maximum: 100000
                  type: number
                  title: Maximum torque at rated speed
                  x-symbol: M_max
                  x-unit: N·m
                  nullable: true
                  minimum: 0
                intermediate:
                  exclusiveMinimum: true
                  maximum: 100000
                  type: number
                  title: Maximum torque at intermediate speed
                  x-symbol: M_max
                  x-unit: N·m
                  nullable: true
                  minimum: 0
                A:
                  exclusiveMinimum: true
                  maximum: 100000
                  type: number
                  title: Maximum torque at speed A
                  x-symbol: M_max
                  x-unit: N·m
                  nullable: true
                  minimum: 0
                B:
                  exclusiveMinimum: true
                  maximum: 100000
                  type: number
                  title: Maximum torque at speed B
                  x-symbol: M_max
                  x-unit: N·m
                  nullable: true
                  minimum: 0
                C:
                  exclusiveMinimum: true
                  maximum: 100000
                  type: number
                  title: Maximum torque at speed C
                  x-symbol: M_max
                  x-unit: N·m
                  nullable: true
                  minimum: 0
              type: object
              nullable: true
            aux_power_kw:
              additionalProperties: false
              description: Counts in every mode at that speed.
              properties:
                idle:
                  maximum: 1000
                  minimum: -1000
                  type: number
                  title: Power of auxiliaries at idle speed
                  x-symbol: P_aux
                  x-unit: kW
                  nullable: true
                intermediate:
                  maximum: 1000
                  minimum: -1000
                  type: number
                  title: Power of auxiliaries at intermediate speed
                  x-symbol: P_aux
                  x-unit: kW
                  nullable: true
                rated:
                  maximum: 1000
                  minimum: -1000
                  type: number
                  title: Power of auxiliaries at rated speed
                  x-symbol: P_aux
                  x-unit: kW
                  nullable: true
              type: object
              nullable: true
            cylinder_cm3:
              exclusiveMinimum: true
              maximum: 100000
              type: number
              title: Displacement of one cylinder
              x-unit: cm³
              nullable: true
              minimum: 0
            fuel_temp_range_k:
              items:
                maximum: 450
                minimum: 100
                type: number
              maxItems: 2
              minItems: 2
              type: array
              title: Declared fuel temperature range
              x-unit: K
              nullable: true
            max_intake_restriction_kpa:
              exclusiveMinimum: true
              maximum: 100
              type: number
              title: Declared upper limit of intake restriction
              x-unit: kPa
              nullable: true
              minimum: 0
            max_back_pressure_kpa:
              exclusiveMinimum: true
              maximum: 200
              type: number
              title: Declared upper limit of back pressure
              x-unit: kPa
              nullable: true
              minimum: 0
            exhaust_volume_l:
              exclusiveMinimum: true
              maximum: 10000000
              type: number
              title: Declared exhaust system volume
              x-unit: l
              nullable: true
              minimum: 0
            charge_air_cooled:
              type: boolean
              title: Charge air cooling
              nullable: true
            charge_air_temp_k:
              maximum: 600
              minimum: 200
              type: number
              title: Declared charge air temperature
              x-symbol: T_SCRef
              x-unit: K
              nullable: true
            full_load:
              items:
                items:
                  type: number
                maxItems: 2
                minItems: 2
                type: array
              maxItems: 20000
              type: array
              title: Mapping curve
              nullable: true
            n_lo_rpm:
              exclusiveMinimum: true
              maximum: 20000
              type: number
              description: From the curve when left out.
              title: Declared low speed
              x-symbol: n_lo
              x-unit: min⁻¹
              nullable: true
              minimum: 0
            n_hi_rpm:
              exclusiveMinimum: true
              maximum: 20000
              type: number
              description: From the curve when left out.
              title: Declared high speed
              x-symbol: n_hi
              x-unit: min⁻¹
              nullable: true
              minimum: 0
          type: object
          description: Engine
        deterioration:
          additionalProperties: false
          properties:
            kind:
              enum:
              - additive
              - multiplicative
              - assigned
              title: Kind of deterioration factors
              type: string
              x-choices:
                additive: Additive, in the limit's unit
                assigned: Assigned by the law
                multiplicative: Multiplicative
            CO:
              maximum: 100
              minimum: -100
              type: number
              title: Deterioration factor for CO
              x-symbol: DF_CO
              nullable: true
            HC:
              maximum: 100
              minimum: -100
              type: number
              title: Deterioration factor for HC
              x-symbol: DF_HC
              nullable: true
            NOx:
              maximum: 100
              minimum: -100
              type: number
              title: Deterioration factor for NOx
              x-symbol: DF_NOx
              nullable: true
            HC+NOx:
              maximum: 100
              minimum: -100
              type: number
              title: Deterioration factor for HC+NOx
              x-symbol: DF_HC+NOx
              nullable: true
            PT:
              maximum: 100
              minimum: -100
              type: number
              title: Deterioration factor for PT
              x-symbol: DF_PT
              nullable: true
            PN:
              maximum: 1000000000000000.0
              minimum: -1000000000000000.0
              type: number
              title: Deterioration factor for PN
              x-symbol: DF_PN
              nullable: true
          type: object
          nullable: true
          description: Deterioration factors
          required:
          - kind
        fuel:
          additionalProperties: false
          properties:
            batch:
              maxLength: 500
              type: string
              title: Fuel batch
              nullable: true
            part:
              enum:
              - 1
              - 2
              type: integer
              description: Part 2 is the default for bands H to K, and is allowed
                for those alone.
              title: Part of Annex 5
              x-choices:
                '1': Part 1
                '2': Part 2 (bands H to K)
              nullable: true
            sulphur_pct:
              maximum: 100
              minimum: 0
              type: number
              title: Sulphur content
              x-symbol: S
              x-unit: '% m/m'
              nullable: true
            cetane:
              exclusiveMinimum: true
              maximum: 110
              type: number
              title: Cetane number
              nullable: true
              minimum: 0
            density_kg_m3:
              maximum: 1100
              minimum: 400
              type: number
              title: Density at 15 °C
              x-unit: kg/m³
              nullable: true
            h_to_c:
              maximum: 4.2
              minimum: 1
              type: number
              title: Hydrogen-to-carbon ratio
              x-symbol: α
              nullable: true
            distillation_50_c:
              maximum: 500
              minimum: -80
              type: number
              title: Distillation, 50 % point
              x-unit: °C
              nullable: true
            distillation_90_c:
              maximum: 500
              minimum: -80
              type: number
              title: Distillation, 90 % point
              x-unit: °C
              nullable: true
            distillation_95_c:
              maximum: 500
              minimum: -80
              type: number
              title: Distillation, 95 % point
              x-unit: °C
              nullable: true
            final_boiling_point_c:
              maximum: 500
              minimum: -80
              type: number
              title: Final boiling point
              x-unit: °C
              nullable: true
            flash_point_c:
              maximum: 500
              minimum: -80
              type: number
              title: Flash point
              x-unit: °C
              nullable: true
            cfpp_c:
              maximum: 500
              minimum: -80
              type: number
              title: Cold filter plugging point
              x-unit: °C
              nullable: true
            viscosity_mm2_s:
              exclusiveMinimum: true
              maximum: 100
              type: number
              title: Viscosity at 40 °C
              x-unit: mm²/s
              nullable: true
              minimum: 0
            polycyclic_aromatics_pct:
              maximum: 100
              minimum: 0
              type: number
              title: Polycyclic aromatic hydrocarbons
              x-unit: '% m/m'
              nullable: true
            copper_corrosion:
              maximum: 4
              minimum: 0
              type: number
              title: Copper corrosion class
              nullable: true
            carbon_residue_pct:
              maximum: 100
              minimum: 0
              type: number
              title: Carbon residue (Conradson)
              x-unit: '% m/m'
              nullable: true
            ash_pct:
              maximum: 100
              minimum: 0
              type: number
              title: Ash content
              x-unit: '% m/m'
              nullable: true
            water_pct:
              maximum: 100
              minimum: 0
              type: number
              title: Water content
              x-unit: '% m/m'
              nullable: true
            neutralisation_mg_koh_g:
              maximum: 10000000
              minimum: 0
              type: number
              title: Neutralisation number
              x-unit: mg KOH/g
              nullable: true
            oxidation_mg_100ml:
              maximum: 10000000
              minimum: 0
              type: number
              title: Oxidation stability
              x-unit: mg/100 ml
              nullable: true
            oxidation_110_h:
              maximum: 10000000
              minimum: 0
              type: number
              title: Oxidation stability at 110 °C
              x-unit: h
              nullable: true
            contamination_mg_kg:
              maximum: 10000000
              minimum: 0
              type: number
              title: Total contamination
              x-unit: mg/kg
              nullable: true
            lubricity_um:
              maximum: 10000000
              minimum: 0
              type: number
              title: Lubricity (HFRR wear scar)
              x-unit: µm
              nullable: true
            fame_pct:
              maximum: 100
              minimum: 0
              type: number
              title: FAME content
              x-unit: '% v/v'
              nullable: true
            banned_additives:
              type: boolean
              title: Metallic or cetane-improving additives
              nullable: true
          type: object
          nullable: true
          description: Fuel
        ambient:
          additionalProperties: false
          properties:
            intake_temp_k:
              maximum: 373
              minimum: 200
              type: number
              title: Intake air temperature
              x-symbol: T_a
              x-unit: K
              nullable: true
            baro_kpa:
              maximum: 120
              minimum: 45
              type: number
              title: Barometric pressure
              x-symbol: p_B
              x-unit: kPa
              nullable: true
            rel_humidity_pct:
              maximum: 100
              minimum: 0
              type: number
              title: Relative humidity
              x-symbol: R_a
              x-unit: '%'
              nullable: true
            sat_pressure_kpa:
              exclusiveMinimum: true
              maximum: 102
              type: number
              description: Calculated from the temperature when left out.
              title: Saturation vapour pressure
              x-symbol: p_a
              x-unit: kPa
              nullable: true
              minimum: 0
            humidity_g_kg:
              maximum: 100
              minimum: 0
              type: number
              title: Absolute humidity
              x-symbol: H_a
              x-unit: g/kg
              nullable: true
            dew_point_k:
              maximum: 330
              minimum: 200
              type: number
              title: Dew point
              x-symbol: T_dew
              x-unit: K
              nullable: true
          type: object
          description: Intake air
        analysers:
          items:
            additionalProperties: false
            description: One analyser's check before and after the test, all in the
              analyser's own unit.
            properties:
              gas:
                enum:
                - CO
                - CO2
                - HC
                - NOx
                - CH4
                - NMHC
                - O2
                title: Gas
                type: string
              full_scale:
                exclusiveMinimum: true
                maximum: 10000000
                title: Full scale
                type: number
                x-symbol: FS
                minimum: 0
              span_gas:
                exclusiveMinimum: true
                maximum: 10000000
                title: Span gas
                type: number
                x-symbol: c_span
                minimum: 0
              zero_before:
                maximum: 10000000.0
                minimum: -1000000.0
                title: Zero before
                type: number
                x-symbol: z_before
              zero_after:
                maximum: 10000000.0
                minimum: -1000000.0
                title: Zero after
                type: number
                x-symbol: z_after
              span_before:
                maximum: 10000000.0
                minimum: -1000000.0
                title: Span before
                type: number
                x-symbol: s_before
              span_after:
                maximum: 10000000.0
                minimum: -1000000.0
                title: Span after
                type: number
                x-symbol: s_after
            type: object
            required:
            - gas
            - full_scale
            - span_gas
            - zero_before
            - zero_after
            - span_before
            - span_after
          maxItems: 50
          type: array
          title: Analyser checks
          nullable: true
        installation:
          additionalProperties: false
          properties:
            intake_restriction_kpa:
              maximum: 100
              minimum: 0
              type: number
              title: Intake restriction
              x-unit: kPa
              nullable: true
            back_pressure_kpa:
              maximum: 200
              minimum: 0
              type: number
              title: Exhaust back pressure
              x-unit: kPa
              nullable: true
            exhaust_volume_l:
              exclusiveMinimum: true
              maximum: 10000000
              type: number
              title: Exhaust system volume
              x-unit: l
              nullable: true
              minimum: 0
            charge_air_temp_k:
              maximum: 600
              minimum: 200
              type: number
              title: Charge air temperature at maximum power
              x-unit: K
              nullable: true
            cooling_medium_temp_k:
              maximum: 450
              minimum: 200
              type: number
              title: Charge air cooling medium temperature
              x-unit: K
              nullable: true
            charge_air_drop_kpa:
              maximum: 200
              minimum: 0
              type: number
              title: Pressure drop across the charge air cooler
              x-unit: kPa
              nullable: true
            max_charge_air_drop_kpa:
              exclusiveMinimum: true
              maximum: 200
              type: number
              title: Declared upper limit of that drop
              x-unit: kPa
              nullable: true
              minimum: 0
            lubricant:
              maxLength: 500
              type: string
              title: Lubricating oil
              nullable: true
            sampling_position:
              enum:
              - before_aftertreatment
              - after_aftertreatment
              type: string
              title: Sampling position
              x-choices:
                after_aftertreatment: After the after-treatment
                before_aftertreatment: Before the after-treatment
              nullable: true
          type: object
          nullable: true
          description: Engine installation
        sampling_system:
          additionalProperties: false
          properties:
            analyser_warm_up_h:
              maximum: 10000000
              minimum: 0
              type: number
              title: Analyser warm-up time
              x-unit: h
              nullable: true
            hfid_temp_k:
              maximum: 700
              minimum: 200
              type: number
              description: The reading furthest from the set point.
              title: HC analyser gas temperature
              x-unit: K
              nullable: true
            nox_converter_temp_k:
              maximum: 1200
              minimum: 200
              type: number
              title: Heated NOx converter temperature
              x-unit: K
              nullable: true
            probe_temp_k:
              maximum: 1500
              minimum: 200
              type: number
              title: Lowest exhaust temperature at the gas probe
              x-unit: K
              nullable: true
            probe_to_exit_m:
              maximum: 100
              minimum: 0
              type: number
              title: Distance from gas probe to exhaust exit
              x-unit: m
              nullable: true
            pipe_diameter_m:
              exclusiveMinimum: true
              maximum: 2
              type: number
              title: Exhaust pipe diameter
              x-unit: m
              nullable: true
              minimum: 0
            dilution_air_temp_k:
              maximum: 450
              minimum: 200
              type: number
              description: The reading furthest from the set point.
              title: Dilution air temperature
              x-unit: K
              nullable: true
            residence_s:
              exclusiveMinimum: true
              maximum: 600
              type: number
              title: Residence time from dilution to the filter
              x-unit: s
              nullable: true
              minimum: 0
            secondary_residence_s:
              exclusiveMinimum: true
              maximum: 600
              type: number
              title: Residence time in the secondary dilution
              x-unit: s
              nullable: true
              minimum: 0
            tunnel_pressure_kpa:
              maximum: 50
              minimum: -50
              type: number
              description: The reading furthest from the set point.
              title: Tunnel pressure at the exhaust inlet, less atmospheric
              x-unit: kPa
              nullable: true
            reynolds_number:
              exclusiveMinimum: true
              maximum: 100000000.0
              type: number
              title: Reynolds number in the tunnel
              nullable: true
              minimum: 0
            ammonia_line_temp_k:
              maximum: 700
              minimum: 200
              type: number
              description: The reading furthest from the set point.
              title: Ammonia sample path temperature
              x-unit: K
              nullable: true
          type: object
          nullable: true
          description: Sampling system
        dilution_air:
          additionalProperties: false
          properties:
            filtered:
              type: boolean
              title: Dilution air is filtered
              nullable: true
            co2_before_ppm:
              maximum: 1000000
              minimum: -100
              type: number
              title: Dilution air CO₂ before the test
              x-unit: ppm
              nullable: true
            co2_after_ppm:
              maximum: 1000000
              minimum: -100
              type: number
              title: Dilution air CO₂ after the test
              x-unit: ppm
              nullable: true
            nox_before_ppm:
              maximum: 1000000
              minimum: -100
              type: number
              title: Dilution air NOx before the test
              x-unit: ppm
              nullable: true
            nox_after_ppm:
              maximum: 1000000
              minimum: -100
              type: number
              title: Dilution air NOx after the test
              x-unit: ppm
              nullable: true
          type: object
          nullable: true
          description: Dilution air
        sample_filter:
          additionalProperties: false
          properties:
            diameter_mm:
              exclusiveMinimum: true
              maximum: 500
              type: number
              title: Filter diameter
              x-unit: mm
              nullable: true
              minimum: 0
            stain_diameter_mm:
              exclusiveMinimum: true
              maximum: 500
              type: number
              title: Stain diameter
              x-unit: mm
              nullable: true
              minimum: 0
            efficiency_pct:
              maximum: 100
              minimum: 0
              type: number
              title: Collection efficiency at 0.3 µm
              x-unit: '%'
              nullable: true
            face_velocity_cm_s:
              exclusiveMinimum: true
              maximum: 1000
              type: number
              title: Filter face velocity
              x-unit: cm/s
              nullable: true
              minimum: 0
            pressure_drop_rise_kpa:
              maximum: 120
              minimum: -5
              type: number
              title: Rise in pressure drop
              x-unit: kPa
              nullable: true
            backup_distance_mm:
              exclusiveMinimum: true
              maximum: 10000000
              type: number
              title: Distance to the back-up filter
              x-unit: mm
              nullable: true
              minimum: 0
          type: object
          nullable: true
          description: Sample filter
        weighing:
          additionalProperties: false
          properties:
            conditioning_before_h:
              maximum: 10000000
              minimum: 0
              type: number
              title: Conditioning before the tare weighing
              x-unit: h
              nullable: true
            out_of_chamber_h:
              maximum: 10000000
              minimum: 0
              type: number
              title: Time from weighing chamber to use
              x-unit: h
              nullable: true
            sealed_holder:
              type: boolean
              title: Filter kept in a sealed holder
              nullable: true
            return_h:
              maximum: 10000000
              minimum: 0
              type: number
              title: Time from test to weighing chamber
              x-unit: h
              nullable: true
            conditioning_after_h:
              maximum: 10000000
              minimum: 0
              type: number
              title: Conditioning before the gross weighing
              x-unit: h
              nullable: true
            chamber_temp_k:
              maximum: 450
              minimum: 200
              type: number
              description: The reading furthest from the set point.
              title: Chamber temperature
              x-unit: K
              nullable: true
            chamber_dew_point_k:
              maximum: 450
              minimum: 200
              type: number
              description: The reading furthest from the set point.
              title: Chamber dew point
              x-unit: K
              nullable: true
            chamber_rel_humidity_pct:
              maximum: 100
              minimum: 0
              type: number
              description: The reading furthest from the set point.
              title: Chamber relative humidity
              x-unit: '%'
              nullable: true
            disturbance_min:
              maximum: 10000000
              minimum: 0
              type: number
              title: Time outside the chamber's conditions
              x-unit: min
              nullable: true
            balance_precision_ug:
              exclusiveMinimum: true
              maximum: 10000000
              type: number
              title: Balance precision
              x-unit: µg
              nullable: true
              minimum: 0
            balance_resolution_ug:
              exclusiveMinimum: true
              maximum: 10000000
              type: number
              title: Balance resolution
              x-unit: µg
              nullable: true
              minimum: 0
            balance_span_h:
              maximum: 10000000
              minimum: 0
              type: number
              title: Time from the balance's zero and span to the weighing
              x-unit: h
              nullable: true
            reference_filters:
              maximum: 100
              minimum: 0
              type: integer
              title: Number of reference filters
              nullable: true
            reference_pairs:
              type: boolean
              title: Reference filters weighed as pairs
              nullable: true
            reference_delay_h:
              maximum: 10000000
              minimum: 0
              type: number
              title: Time between reference and sample weighing
              x-unit: h
              nullable: true
            reference_change_mg:
              maximum: 100
              minimum: -100
              type: number
              title: Change in the reference filters' mean weight
              x-unit: mg
              nullable: true
          type: object
          nullable: true
          description: Filter conditioning and weighing
        instruments:
          items:
            additionalProperties: false
            properties:
              name:
                maxLength: 500
                title: Instrument
                type: string
              kind:
                maxLength: 500
                title: Kind of instrument
                type: string
              calibrated_on:
                format: date
                type: string
                title: Calibrated on
                nullable: true
              valid_until:
                format: date
                type: string
                title: Calibration valid until
                nullable: true
              passed:
                type: boolean
                title: Calibration passed
                nullable: true
              check:
                maxLength: 500
                type: string
                description: When an instrument has a row for each of its checks.
                title: Check
                nullable: true
              clause:
                maxLength: 500
                type: string
                title: Paragraph
                nullable: true
              no_expiry:
                type: boolean
                title: Holds until a repair
                nullable: true
              fault:
                maxLength: 500
                type: string
                title: Why it is out of calibration
                nullable: true
            type: object
            description: Instrument
            required:
            - name
            - kind
          maxItems: 500
          type: array
          title: Instruments
          nullable: true
        fuel_temp_k:
          maximum: 450
          minimum: 100
          type: number
          description: The reading furthest from the set point.
          title: Fuel temperature
          x-unit: K
          nullable: true
        log:
          maxLength: 500
          type: string
          description: The name of the table that the test bed recorded.
          title: Log file
          nullable: true
        log_map:
          maxLength: 500
          type: string
          description: Tells the log's columns and their units.
          title: Channel map file
          nullable: true
        work_kwh:
          exclusiveMinimum: true
          maximum: 10000
          type: number
          description: Without a log.
          title: Actual cycle work
          x-symbol: W_act
          x-unit: kWh
          nullable: true
          minimum: 0
        shift_s:
          default: 0.0
          maximum: 3600
          minimum: -3600
          title: Data shift
          type: number
          x-symbol: t_shift
          x-unit: s
        point_deletions:
          default: false
          title: Delete the permitted points from the regressions
          type: boolean
        motoring:
          additionalProperties: false
          properties:
            method:
              default: share
              enum:
              - share
              - map
              - line
              title: Torque at motoring points
              type: string
              x-choices:
                line: Linear from idle to reference speed
                map: From a motoring map
                share: −40 % of the full-load torque
            curve:
              items:
                items:
                  type: number
                maxItems: 2
                minItems: 2
                type: array
              maxItems: 20000
              type: array
              description: Speed in min⁻¹ and negative torque in N·m.
              title: Motoring map
              nullable: true
            idle_nm:
              exclusiveMaximum: true
              minimum: -100000
              type: number
              title: Motoring torque at idle speed
              x-unit: N·m
              nullable: true
              maximum: 0
            reference_nm:
              exclusiveMaximum: true
              minimum: -100000
              type: number
              title: Motoring torque at reference speed
              x-unit: N·m
              nullable: true
              maximum: 0
          type: object
          nullable: true
          description: Motoring points
        cvs:
          additionalProperties: false
          properties:
            kind:
              enum:
              - pdp
              - cfv
              - compensated
              title: Dilution system
              type: string
              x-choices:
                cfv: Critical flow venturi with heat exchanger
                compensated: Flow compensation
                pdp: Displacement pump with heat exchanger
            v0_m3_rev:
              exclusiveMinimum: true
              maximum: 100
              type: number
              title: Pump volume per revolution
              x-symbol: V_0
              x-unit: m³
              nullable: true
              minimum: 0
            revolutions:
              exclusiveMinimum: true
              maximum: 10000000
              type: number
              title: Pump revolutions
              x-symbol: N_P
              nullable: true
              minimum: 0
            depression_kpa:
              maximum: 40
              minimum: -5
              type: number
              title: Depression at the pump inlet
              x-symbol: p_1
              x-unit: kPa
              nullable: true
            kv:
              exclusiveMinimum: true
              maximum: 1000
              type: number
              title: Venturi calibration coefficient
              x-symbol: K_v
              nullable: true
              minimum: 0
            pressure_kpa:
              maximum: 150
              minimum: 20
              type: number
              title: Pressure at the venturi inlet
              x-symbol: p_A
              x-unit: kPa
              nullable: true
            temp_k:
              maximum: 900
              minimum: 200
              type: number
              title: Mean inlet temperature
              x-symbol: T
              x-unit: K
              nullable: true
            duration_s:
              exclusiveMinimum: true
              maximum: 10000
              type: number
              title: Cycle time
              x-symbol: t
              x-unit: s
              nullable: true
              minimum: 0
            temp_deviation_k:
              maximum: 500
              minimum: -500
              type: number
              title: Greatest deviation from the mean inlet temperature
              x-unit: K
              nullable: true
            gas_sample_kg:
              maximum: 10000000
              minimum: 0
              type: number
              title: Drawn off for the gas analysers
              x-symbol: M_GAS
              x-unit: kg
              nullable: true
            sample_returned:
              default: false
              title: Samples are returned ahead of the flow meter
              type: boolean
          type: object
          nullable: true
          description: Full-flow dilution
          required:
          - kind
        partial_flow:
          additionalProperties: false
          description: In place of the full-flow tunnel. The gases are then measured
            raw.
          properties:
            exhaust_flow:
              enum:
              - air_fuel
              - direct
              title: Exhaust flow
              type: string
              x-choices:
                air_fuel: Air and fuel mass flow
                direct: Measured directly
            equivalence:
              maxLength: 500
              type: string
              description: The study's title or number.
              title: Proof of equivalence to a full-flow system
              nullable: true
            approved:
              type: boolean
              title: System and calculation approved by the technical service
              nullable: true
          type: object
          nullable: true
          required:
          - exhaust_flow
        gas:
          additionalProperties: false
          properties:
            dry:
              items:
                enum:
                - CO
                - CO2
                - HC
                - NOx
                - CH4
                type: string
              maxItems: 10
              title: Gases measured dry
              type: array
            dilution_humidity_g_kg:
              maximum: 100
              minimum: 0
              type: number
              description: That of the intake air when left out.
              title: Dilution air humidity
              x-symbol: H_d
              x-unit: g/kg
              nullable: true
            average:
              additionalProperties: false
              properties:
                co_ppm:
                  maximum: 1000000
                  minimum: -100
                  type: number
                  description: Leave out when the log has this column.
                  title: CO
                  x-symbol: CO_e
                  x-unit: ppm
                  nullable: true
                co2_pct:
                  maximum: 25
                  minimum: -0.1
                  type: number
                  description: Leave out when the log has this column.
                  title: CO₂
                  x-symbol: CO2_e
                  x-unit: '%'
                  nullable: true
                hc_ppm:
                  maximum: 1000000
                  minimum: -100
                  type: number
                  description: Leave out when the log has this column.
                  title: HC
                  x-symbol: HC_e
                  x-unit: ppm C1
                  nullable: true
                nox_ppm:
                  maximum: 1000000
                  minimum: -100
                  type: number
                  description: Leave out when the log has this column.
                  title: NOx
                  x-symbol: NOx_e
                  x-unit: ppm
                  nullable: true
                ch4_ppm:
                  maximum: 1000000
                  minimum: -100
                  type: number
                  description: Leave out when the log has this column.
                  title: CH₄
                  x-symbol: CH4_e
                  x-unit: ppm
                  nullable: true
              type: object
              nullable: true
              description: Bag or integrated concentrations
            background:
              additionalProperties: false
              description: In the dilution air, each on the basis on which its gas
                is measured.
              properties:
                co_ppm:
                  maximum: 1000000
                  minimum: -100
                  title: Background CO
                  type: number
                  x-symbol: CO_d
                  x-unit: ppm
                hc_ppm:
                  maximum: 1000000
                  minimum: -100
                  title: Background HC
                  type: number
                  x-symbol: HC_d
                  x-unit: ppm C1
                nox_ppm:
                  maximum: 1000000
                  minimum: -100
                  title: Background NOx
                  type: number
                  x-symbol: NOx_d
                  x-unit: ppm
                ch4_ppm:
                  maximum: 1000000
                  minimum: -100
                  type: number
                  title: Background CH₄
                  x-symbol: CH4_d
                  x-unit: ppm
                  nullable: true
              type: object
              nullable: true
              required:
              - co_ppm
              - hc_ppm
              - nox_ppm
            cutter:
              additionalProperties: false
              properties:
                hc_ppm:
                  maximum: 1000000
                  minimum: -100
                  type: number
                  description: Leave out when the log has this column.
                  title: HC through the cutter
                  x-symbol: HC_w/cutter
                  x-unit: ppm C1
                  nullable: true
                methane_efficiency:
                  maximum: 1
                  minimum: -0.1
                  title: Methane efficiency
                  type: number
                  x-symbol: CE_M
                ethane_efficiency:
                  exclusiveMinimum: true
                  maximum: 1.1
                  title: Ethane efficiency
                  type: number
                  x-symbol: CE_E
                  minimum: 0
              type: object
              nullable: true
              description: Non-methane cutter
              required:
              - methane_efficiency
              - ethane_efficiency
            delays_s:
              additionalProperties: false
              description: How long after the tunnel's flow, or with partial flow
                after the engine, each signal reaches the log.
              properties:
                co:
                  maximum: 600
                  minimum: 0
                  type: number
                  title: Delay of the CO signal
                  x-symbol: t_d
                  x-unit: s
                  nullable: true
                co2:
                  maximum: 600
                  minimum: 0
                  type: number
                  title: Delay of the CO₂ signal
                  x-symbol: t_d
                  x-unit: s
                  nullable: true
                hc:
                  maximum: 600
                  minimum: 0
                  type: number
                  title: Delay of the HC signal
                  x-symbol: t_d
                  x-unit: s
                  nullable: true
                nox:
                  maximum: 600
                  minimum: 0
                  type: number
                  title: Delay of the NOx signal
                  x-symbol: t_d
                  x-unit: s
                  nullable: true
                ch4:
                  maximum: 600
                  minimum: 0
                  type: number
                  title: Delay of the CH₄ signal
                  x-symbol: t_d
                  x-unit: s
                  nullable: true
                cutter_hc:
                  maximum: 600
                  minimum: 0
                  type: number
                  title: Delay of the cutter HC signal
                  x-symbol: t_d
                  x-unit: s
                  nullable: true
                particles:
                  maximum: 600
                  minimum: 0
                  type: number
                  title: Delay of the particle counter signal
                  x-symbol: t_d
                  x-unit: s
                  nullable: true
                exhaust:
                  maximum: 600
                  minimum: 0
                  type: number
                  title: Delay of the exhaust flow signal
                  x-symbol: t_d
                  x-unit: s
                  nullable: true
                air:
                  maximum: 600
                  minimum: 0
                  type: number
                  title: Delay of the air flow signal
                  x-symbol: t_d
                  x-unit: s
                  nullable: true
                fuel:
                  maximum: 600
                  minimum: 0
                  type: number
                  title: Delay of the fuel flow signal
                  x-symbol: t_d
                  x-unit: s
                  nullable: true
                tunnel:
                  maximum: 600
                  minimum: 0
                  type: number
                  title: Delay of the tunnel flow signal
                  x-symbol: t_d
                  x-unit: s
                  nullable: true
              type: object
              nullable: true
          type: object
          description: Gaseous emissions
          required:
          - dry
        particulates:
          additionalProperties: false
          properties:
            filter_mg:
              maximum: 1000
              minimum: -1
              type: number
              title: Particulate mass
              x-symbol: M_f
              x-unit: mg
              nullable: true
            tare_mg:
              exclusiveMinimum: true
              maximum: 10000000
              type: number
              description: With the gross, for the net mass.
              title: Filter tare
              x-symbol: m_tare
              x-unit: mg
              nullable: true
              minimum: 0
            gross_mg:
              exclusiveMinimum: true
              maximum: 10000000
              type: number
              title: Filter gross
              x-symbol: m_gross
              x-unit: mg
              nullable: true
              minimum: 0
            sample_kg:
              exclusiveMinimum: true
              maximum: 10000000
              title: Mass through the filter
              type: number
              x-symbol: M_TOT
              x-unit: kg
              minimum: 0
            secondary_air_kg:
              maximum: 10000000
              minimum: 0
              type: number
              title: Secondary dilution air
              x-symbol: M_SEC
              x-unit: kg
              nullable: true
            filter_temp_k:
              maximum: 900
              minimum: 200
              type: number
              description: The reading furthest from the set point. Leave out when
                the log has this column.
              title: Filter temperature
              x-unit: K
              nullable: true
            flow_deviation_pct:
              maximum: 1000
              minimum: -100
              type: number
              description: Leave out when the log has this column.
              title: Greatest deviation of the sample flow
              x-unit: '%'
              nullable: true
            set_flow_kg_h:
              exclusiveMinimum: true
              maximum: 10000000
              type: number
              description: Without secondary air; the logged mean when left out.
              title: Set sample flow
              x-unit: kg/h
              nullable: true
              minimum: 0
            background:
              items:
                additionalProperties: false
                properties:
                  filter_mg:
                    maximum: 1000
                    minimum: -1
                    title: Background particulate mass
                    type: number
                    x-symbol: M_d
                    x-unit: mg
                  sample_kg:
                    exclusiveMinimum: true
                    maximum: 10000000
                    title: Dilution air through the filter
                    type: number
                    x-symbol: M_DIL
                    x-unit: kg
                    minimum: 0
                type: object
                description: FilterBackground
                required:
                - filter_mg
                - sample_kg
              maxItems: 20
              type: array
              title: Particulate background
              nullable: true
          type: object
          nullable: true
          description: Particulates
          required:
          - sample_kg
        particles:
          additionalProperties: false
          properties:
            mean_per_cm3:
              maximum: 1000000000.0
              minimum: 0
              type: number
              description: Leave out when the log has this column.
              title: Mean particle concentration
              x-symbol: PC
              x-unit: cm⁻³
              nullable: true
            dilution_1:
              maximum: 100000
              minimum: 1
              title: First diluter's factor
              type: number
              x-symbol: PNDR1
            dilution_2:
              maximum: 100000
              minimum: 1
              title: Second diluter's factor
              type: number
              x-symbol: PNDR2
            air_density_kg_m3:
              maximum: 2
              minimum: 0.3
              title: Air density at the counter
              type: number
              x-symbol: ρ
              x-unit: kg/m³
            sample_kg:
              exclusiveMinimum: true
              maximum: 10000000
              title: Double diluted exhaust, as the controller read it
              type: number
              x-symbol: M_TOT
              x-unit: kg
              minimum: 0
            secondary_air_kg:
              maximum: 10000000
              minimum: 0
              type: number
              title: Secondary dilution air
              x-symbol: M_SEC
              x-unit: kg
              nullable: true
            counter_kg:
              exclusiveMinimum: true
              maximum: 10000000
              type: number
              description: Only where counter and filter share one flow.
              title: Mass sampled by the counter
              x-symbol: M_PC
              x-unit: kg
              nullable: true
              minimum: 0
            background_per_cm3:
              maximum: 1000000000.0
              minimum: 0
              type: number
              description: Conformity tests only.
              title: Background particle concentration
              x-symbol: PC_d
              x-unit: cm⁻³
              nullable: true
            function_checked:
              type: boolean
              title: Counter, remover and leak checks passed before the test
              nullable: true
          type: object
          nullable: true
          description: Particle number
          required:
          - dilution_1
          - dilution_2
          - air_density_kg_m3
          - sample_kg
        run:
          additionalProperties: false
          properties:
            command_rate_hz:
              exclusiveMinimum: true
              maximum: 10000000
              type: number
              title: Rate of the speed and torque commands
              x-unit: Hz
              nullable: true
              minimum: 0
            integration_rate_hz:
              exclusiveMinimum: true
              maximum: 10000000
              type: number
              description: Leave out when the log has this column.
              title: Rate of the HC and NOx integration
              x-unit: Hz
              nullable: true
              minimum: 0
            response_time_s:
              maximum: 10000000
              minimum: 0
              type: number
              title: Longest analyser response time
              x-unit: s
              nullable: true
            bag_analysis_min:
              maximum: 10000000
              minimum: 0
              type: number
              title: Time from the test to the bag analysis
              x-unit: min
              nullable: true
            tunnel_temp_k:
              maximum: 900
              minimum: 200
              type: number
              title: Highest temperature in the primary tunnel
              x-unit: K
              nullable: true
            dilution_air_temp_k:
              maximum: 450
              minimum: 200
              type: number
              description: The reading furthest from the set point.
              title: Dilution air temperature
              x-unit: K
              nullable: true
            run_in_co_g_kwh:
              items:
                exclusiveMinimum: true
                maximum: 1000
                type: number
                minimum: 0
              maxItems: 50
              type: array
              description: Gas engines only.
              title: CO of each run-in cycle
              x-unit: g/kWh
              nullable: true
          type: object
          nullable: true
          description: Conditions of the run
        regeneration:
          additionalProperties: false
          properties:
            weight:
              default: 1.0
              exclusiveMinimum: true
              maximum: 10000000
              title: Weight of this cycle
              type: number
              x-symbol: w
              minimum: 0
            cycles:
              items:
                additionalProperties: false
                description: The result of a further cycle with the same engine.
                properties:
                  name:
                    maxLength: 500
                    title: Test
                    type: string
                  weight:
                    default: 1.0
                    exclusiveMinimum: true
                    maximum: 10000000
                    title: Weight
                    type: number
                    x-symbol: w
                    minimum: 0
                  CO:
                    maximum: 1000
                    minimum: -1
                    type: number
                    title: CO
                    x-unit: g/kWh
                    nullable: true
                  HC:
                    maximum: 1000
                    minimum: -1
                    type: number
                    title: HC
                    x-unit: g/kWh
                    nullable: true
                  NMHC:
                    maximum: 1000
                    minimum: -1
                    type: number
                    title: NMHC
                    x-unit: g/kWh
                    nullable: true
                  CH4:
                    maximum: 1000
                    minimum: -1
                    type: number
                    title: CH4
                    x-unit: g/kWh
                    nullable: true
                  NOx:
                    maximum: 1000
                    minimum: -1
                    type: number
                    title: NOx
                    x-unit: g/kWh
                    nullable: true
                  PT:
                    maximum: 1000
                    minimum: -1
                    type: number
                    title: PT
                    x-unit: g/kWh
                    nullable: true
                  PN:
                    maximum: 1.0e+20
                    minimum: -1
                    type: number
                    title: PN
                    x-unit: 1/kWh
                    nullable: true
                type: object
                required:
                - name
              maxItems: 100
              minItems: 1
              title: Further cycles
              type: array
          type: object
          nullable: true
          description: Repeat cycles for a regenerating filter
          required:
          - cycles
      type: object
      description: The record of an ETC. Its log goes to `tests/{id}/log/`.
      required:
      - format
      - ambient
      - gas
    Event:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        sequence:
          type: integer
          description: 1, 2, 3… within your organisation.
        created_at:
          type: string
          format: date-time
          readOnly: true
        kind:
          type: string
          maxLength: 100
        headline:
          type: string
          description: Names nothing confidential, since it goes into e-mail.
        detail:
          type: string
        subject_type:
          type: string
          maxLength: 100
        subject_id:
          type: string
          format: uuid
        url:
          type: string
          readOnly: true
          description: The page of the subject.
      required:
      - created_at
      - headline
      - id
      - kind
      - sequence
      - subject_id
      - subject_type
      - url
    ExtentRequest:
      type: object
      properties:
        engine_code:
          type: string
          minLength: 1
          description: 'Stage V: the one type that ends. By default, all.'
        last_serial_number:
          type: string
          minLength: 1
          description: 'Stage V: of the last engine produced.'
        last_produced_on:
          type: string
          format: date
          description: A notice for one type needs both.
    Family:
      type: object
      properties:
        name:
          type: string
          maxLength: 300
          description: Name of the family or engine type
        common:
          type: object
          properties:
            trade_name:
              type: string
              maxLength: 300
              description: Trade name or mark of the engine. Annex 2, item 1; Annex
                II 0.1. Needed to submit.
            commercial_description:
              type: string
              maxLength: 300
              description: Commercial description, with any variants. Annex II 0.2.
            max_absorbed_power_kw:
              type: object
              properties:
                idle:
                  type: number
                  minimum: 0
                  maximum: 10000
                  description: idle
                intermediate:
                  type: number
                  minimum: 0
                  maximum: 10000
                  description: intermediate
                rated:
                  type: number
                  minimum: 0
                  maximum: 10000
                  description: rated
              additionalProperties: false
              description: Maximum permissible power absorbed by engine-driven equipment.
                Annex 2, item 7; Annex II 5. Needed to submit.
            restrictions_of_use:
              type: string
              maxLength: 2000
              description: Restrictions of use. Annex 2, item 8.
            mark_location:
              type: string
              maxLength: 300
              description: Site of the approval mark on the engine. Annex 2, item
                14. Needed to submit.
            photographs:
              type: string
              maxLength: 300
              description: Photographs of the engine.
            combustion_cycle:
              type: string
              enum:
              - four_stroke
              - two_stroke
              description: Cycle. Annex 1A 1.3; Annex II 1.3. Needed to submit.
            bore_mm:
              type: number
              minimum: 0.1
              maximum: 10000
              description: Bore, in mm. Annex 1A 1.4; Annex II 1.4. Needed to submit.
            stroke_mm:
              type: number
              minimum: 0.1
              maximum: 10000
              description: Stroke, in mm. Annex 1A 1.5; Annex II 1.5. Needed to submit.
            cylinder_layout:
              type: string
              maxLength: 300
              description: Layout of cylinders. Annex 1A 1.6; Annex II 1.6. Needed
                to submit.
            rated_speed_rpm:
              type: number
              minimum: 100
              maximum: 20000
              description: Rated speed, in min⁻¹. Annex 1A 1.8; Annex II 7.1. Needed
                to submit.
            max_torque_speed_rpm:
              type: number
              minimum: 100
              maximum: 20000
              description: Maximum torque speed, in min⁻¹. Annex 1A 1.9. Applies when
                the cycle is for variable speed. Needed to submit.
            compression_ratio:
              type: object
              properties:
                value:
                  type: number
                  minimum: 5
                  maximum: 40
                  description: value
                tolerance:
                  type: number
                  minimum: 0
                  maximum: 40
                  description: tolerance ±
              additionalProperties: false
              description: Volumetric compression ratio. Annex 1A 1.10; Annex II 1.8.
                Needed to submit.
            combustion_system:
              type: string
              maxLength: 2000
              description: Combustion system description. Annex 1A 1.11. Needed to
                submit.
            chamber_drawing:
              type: string
              maxLength: 300
              description: Drawing(s) of combustion chamber and piston crown. Annex
                1A 1.12; Annex II 1.9.
            port_area_cm2:
              type: object
              properties:
                inlet:
                  type: number
                  minimum: 0.1
                  maximum: 10000
                  description: inlet
                outlet:
                  type: number
                  minimum: 0.1
                  maximum: 10000
                  description: outlet
              additionalProperties: false
              description: Minimum cross-sectional area of ports. Annex 1A 1.13; Annex
                II 1.10.
            cooling_medium:
              type: string
              enum:
              - air
              - water
              - oil
              description: Cooling medium. Annex 1A 1.14; Annex II 1.11. Needed to
                submit.
            coolant:
              type: string
              maxLength: 300
              description: Nature of liquid. Annex 1A 1.14.1.1; Annex II 1.11.1.1.
                Applies when `cooling_medium` is water or oil. Needed to submit.
            circulating_pump:
              type: boolean
              description: Circulating pump(s). Annex 1A 1.14.1.2; Annex II 1.11.1.2.
                Applies when `cooling_medium` is water or oil. Needed to submit.
            circulating_pump_type:
              type: string
              maxLength: 300
              description: 'Pump: characteristics or make(s) and type(s). Annex 1A
                1.14.1.3; Annex II 1.11.1.3. Applies when `cooling_medium` is water
                or oil and `circulating_pump` is True.'
            circulating_pump_ratio:
              type: string
              maxLength: 300
              description: 'Pump: drive ratio(s). Annex 1A 1.14.1.4; Annex II 1.11.1.4.
                Applies when `cooling_medium` is water or oil and `circulating_pump`
                is True.'
            blower:
              type: boolean
              description: Blower. Annex 1A 1.14.2.1; Annex II 1.11.2.1. Applies when
                `cooling_medium` is air. Needed to submit.
            blower_type:
              type: string
              maxLength: 300
              description: 'Blower: characteristics or make(s) and type(s). Annex
                1A 1.14.2.2; Annex II 1.11.2.2. Applies when `cooling_medium` is air
                and `blower` is True.'
            blower_ratio:
              type: string
              maxLength: 300
              description: 'Blower: drive ratio(s). Annex 1A 1.14.2.3; Annex II 1.11.2.3.
                Applies when `cooling_medium` is air and `blower` is True.'
            max_coolant_temp_k:
              type: number
              minimum: 200
              maximum: 1500
              description: Maximum liquid temperature at outlet, in K. Annex 1A 1.15.1;
                Annex II 1.12.1. Applies when `cooling_medium` is water or oil. Needed
                to submit.
            cooling_reference_point:
              type: string
              maxLength: 300
              description: 'Air cooling: reference point. Annex 1A 1.15.2; Annex II
                1.12.2. Applies when `cooling_medium` is air. Needed to submit.'
            max_reference_temp_k:
              type: number
              minimum: 200
              maximum: 1500
              description: Maximum temperature at reference point, in K. Annex 1A
                1.15.2; Annex II 1.12.2. Applies when `cooling_medium` is air. Needed
                to submit.
            max_charge_air_temp_k:
              type: number
              minimum: 200
              maximum: 1500
              description: Maximum charge air temperature at intercooler outlet, in
                K. Annex 1A 1.15.3; Annex II 1.12.3. Applies when `aspiration` is
                mechanical or turbo and `intercooler` is True. Needed to submit.
            max_exhaust_temp_k:
              type: number
              minimum: 200
              maximum: 1500
              description: Maximum exhaust temperature at the manifold flange, in
                K. Annex 1A 1.15.4; Annex II 1.12.4.
            fuel_temp_k:
              type: object
              properties:
                min:
                  type: number
                  minimum: 200
                  maximum: 1500
                  description: minimum
                max:
                  type: number
                  minimum: 200
                  maximum: 1500
                  description: maximum
              additionalProperties: false
              description: Fuel temperature. Annex 1A 1.15.5; Annex II 1.12.5.
            lubricant_temp_k:
              type: object
              properties:
                min:
                  type: number
                  minimum: 200
                  maximum: 1500
                  description: minimum
                max:
                  type: number
                  minimum: 200
                  maximum: 1500
                  description: maximum
              additionalProperties: false
              description: Lubricant temperature. Annex 1A 1.15.6; Annex II 1.12.6.
            aspiration:
              type: string
              enum:
              - natural
              - mechanical
              - turbo
              description: Pressure charger. Annex 1A 1.16; Annex II 1.13. Needed
                to submit.
            charger_make:
              type: string
              maxLength: 300
              description: 'Pressure charger: make. Annex 1A 1.16.1; Annex II 1.13.1.
                Applies when `aspiration` is mechanical or turbo. Needed to submit.'
            charger_type:
              type: string
              maxLength: 300
              description: 'Pressure charger: type. Annex 1A 1.16.2; Annex II 1.13.2.
                Applies when `aspiration` is mechanical or turbo. Needed to submit.'
            charger_description:
              type: string
              maxLength: 2000
              description: 'Pressure charger: description of the system. Annex 1A
                1.16.3; Annex II 1.13.3. Applies when `aspiration` is mechanical or
                turbo.'
            intercooler:
              type: boolean
              description: Intercooler. Annex 1A 1.16.4; Annex II 1.13.4. Applies
                when `aspiration` is mechanical or turbo. Needed to submit.
            min_intake_depression_kpa:
              type: number
              minimum: 0.01
              maximum: 100
              description: Minimum allowable intake depression, in kPa. Annex II 1.14.
            max_intake_depression_kpa:
              type: number
              minimum: 0.01
              maximum: 100
              description: Maximum allowable intake depression, in kPa. Annex 1A 1.17;
                Annex II 1.14. Needed to submit.
            max_back_pressure_kpa:
              type: number
              minimum: 0.01
              maximum: 100
              description: Maximum allowable exhaust back pressure, in kPa. Annex
                1A 1.18; Annex II 1.15. Needed to submit.
            aftertreatment:
              type: boolean
              description: Exhaust after-treatment. Annex 1A 2; Annex II 2. Needed
                to submit.
            antipollution_devices:
              type: string
              maxLength: 2000
              description: Additional anti-pollution devices. Annex 1A 2; Annex II
                2.
            feed_pump_pressure_kpa:
              type: object
              properties:
                value:
                  type: number
                  minimum: 0
                  maximum: 500000
                  description: value
                tolerance:
                  type: number
                  minimum: 0
                  maximum: 500000
                  description: tolerance ±
              additionalProperties: false
              description: 'Feed pump: pressure or characteristic diagram. Annex 1A
                3.1; Annex II 3.1.'
            pump_make:
              type: string
              maxLength: 300
              description: 'Injection pump: make(s). Annex 1A 3.2.1.1; Annex II 3.2.1.1.
                Needed to submit.'
            pump_type:
              type: string
              maxLength: 300
              description: 'Injection pump: type(s). Annex 1A 3.2.1.2; Annex II 3.2.1.2.
                Needed to submit.'
            delivery_tolerance_pct:
              type: number
              minimum: 0
              maximum: 50
              description: 'Fuel delivery: tolerance ±, in %. Annex 1A 3.2.1.3; Annex
                II 3.2.1.3.'
            delivery_method:
              type: string
              enum:
              - engine
              - pump_bench
              description: 'Fuel delivery: method used. Annex 1A 3.2.1.3; Annex II
                3.2.1.3. Needed to submit.'
            advance_curve:
              type: string
              maxLength: 2000
              description: Injection advance curve. Annex 1A 3.2.1.4.1; Annex II 3.2.1.4.1.
            injection_timing_deg:
              type: object
              properties:
                value:
                  type: number
                  minimum: -60
                  maximum: 60
                  description: value
                tolerance:
                  type: number
                  minimum: 0
                  maximum: 60
                  description: tolerance ±
              additionalProperties: false
              description: Injection timing, before top dead centre. Annex 1A 3.2.1.4.2;
                Annex II 3.2.1.4.2. Needed to submit.
            piping_length_mm:
              type: number
              minimum: 0.1
              maximum: 10000
              description: 'Injection piping: length, in mm. Annex 1A 3.2.2.1; Annex
                II 3.2.2.1.'
            piping_diameter_mm:
              type: number
              minimum: 0.1
              maximum: 10000
              description: 'Injection piping: internal diameter, in mm. Annex 1A 3.2.2.2;
                Annex II 3.2.2.2.'
            injector_make:
              type: string
              maxLength: 300
              description: 'Injector(s): make(s). Annex 1A 3.3.1.1; Annex II 3.2.3.1.
                Needed to submit.'
            injector_type:
              type: string
              maxLength: 300
              description: 'Injector(s): type(s). Annex 1A 3.3.1.2; Annex II 3.2.3.2.
                Needed to submit.'
            opening_pressure_kpa:
              type: object
              properties:
                value:
                  type: number
                  minimum: 0
                  maximum: 500000
                  description: value
                tolerance:
                  type: number
                  minimum: 0
                  maximum: 500000
                  description: tolerance ±
              additionalProperties: false
              description: 'Injector(s): opening pressure or characteristic diagram.
                Annex 1A 3.3.1.3; Annex II 3.2.3.3.'
            governor_make:
              type: string
              maxLength: 300
              description: 'Governor: make(s). Annex 1A 3.3.2.1; Annex II 3.2.4.1.'
            governor_type:
              type: string
              maxLength: 300
              description: 'Governor: type(s). Annex 1A 3.3.2.2; Annex II 3.2.4.2.'
            cut_off_speed_rpm:
              type: object
              properties:
                value:
                  type: number
                  minimum: 100
                  maximum: 20000
                  description: value
                tolerance:
                  type: number
                  minimum: 0
                  maximum: 20000
                  description: tolerance ±
              additionalProperties: false
              description: Speed at which cut-off starts under full load. Annex 1A
                3.3.2.3; Annex II 3.2.4.3.
            max_no_load_speed_rpm:
              type: object
              properties:
                value:
                  type: number
                  minimum: 100
                  maximum: 20000
                  description: value
                tolerance:
                  type: number
                  minimum: 0
                  maximum: 20000
                  description: tolerance ±
              additionalProperties: false
              description: Maximum no-load speed. Annex 1A 3.3.2.4; Annex II 3.2.4.4.
            idle_speed_rpm:
              type: number
              minimum: 100
              maximum: 20000
              description: Idling speed, in min⁻¹. Annex 1A 3.3.2.5; Annex II 3.2.4.5.
                Needed to submit.
            idle_tolerance_rpm:
              type: number
              minimum: 1
              maximum: 500
              description: 'Idling speed: tolerance ±, in min⁻¹. Annex 1A 3.3.2.5;
                Annex II 3.2.4.5. Needed to submit.'
            cold_start_make:
              type: string
              maxLength: 300
              description: 'Cold start system: make(s). Annex 1A 3.4.1; Annex II 3.3.1.'
            cold_start_type:
              type: string
              maxLength: 300
              description: 'Cold start system: type(s). Annex 1A 3.4.2; Annex II 3.3.2.'
            cold_start_description:
              type: string
              maxLength: 2000
              description: 'Cold start system: description. Annex 1A 3.4.3; Annex
                II 3.3.3.'
            valve_timing:
              type: string
              maxLength: 2000
              description: Maximum lift and angles of opening and closing. Annex 1A
                4.1; Annex II 4.1. Needed to submit.
            valve_clearances:
              type: string
              maxLength: 300
              description: Reference and/or setting ranges. Annex 1A 4.2; Annex II
                4.2.
            combustion_chamber:
              type: string
              enum:
              - pre_chamber
              - swirl
              - open
              description: Combustion chamber type. Annex 1B 1.5. Needed to submit.
            valve_configuration:
              type: string
              maxLength: 300
              description: 'Valves and ports: configuration, size and number. Annex
                1B 1.6. Needed to submit.'
            porting:
              type: string
              enum:
              - cylinder_head
              - cylinder_wall
              - crankcase
              description: Position of the ports. Annex 1B 1.6. Applies when `edition`
                is R96/00-S1 or later. Needed to submit.
            fuel_system:
              type: string
              enum:
              - pump_line_injector
              - in_line_pump
              - distributor_pump
              - single_element
              - unit_injector
              description: Fuel system. Annex 1B 1.7. Needed to submit.
            fuel_management:
              type: string
              maxLength: 300
              description: Management of fuel delivery. Annex 1B 1.8. Applies when
                `edition` is R96/00.
            air_management:
              type: string
              maxLength: 300
              description: Management of combustion air. Annex 1B 1.8. Applies when
                `edition` is R96/00.
            egr:
              type: boolean
              description: Exhaust gas recirculation. Annex 1B 1.8. Needed to submit.
            water_injection:
              type: boolean
              description: Water injection or emulsion. Annex 1B 1.8. Needed to submit.
            air_injection:
              type: boolean
              description: Air injection. Annex 1B 1.8. Needed to submit.
            aftertreatment_devices:
              type: array
              items:
                type: string
                enum:
                - oxidation_catalyst
                - reduction_catalyst
                - thermal_reactor
                - particulate_trap
              description: After-treatment devices. Annex 1B 1.8. Applies when `aftertreatment`
                is True. Needed to submit.
            variable_features:
              type: string
              maxLength: 2000
              description: Other variable features that could affect emissions. Annex
                1B 2.2.
            peak_torque_nm:
              type: number
              minimum: 1
              maximum: 100000
              description: Maximum torque, in N·m. Annex 1B 3.2. Applies when the
                cycle is for variable speed.
            fuel_cetane:
              type: number
              minimum: 20
              maximum: 100
              description: 'Reference fuel: cetane number. Annex 1A 5.1.1.'
            fuel_sulphur_pct:
              type: number
              minimum: 0
              maximum: 5
              description: 'Reference fuel: sulphur content, in % mass. Annex 1A 5.1.2.'
            fuel_density_kg_m3:
              type: number
              minimum: 600
              maximum: 1100
              description: 'Reference fuel: density at 15 °C, in kg/m³. Annex 1A 5.1.3.
                Applies when `edition` is R96/00-S1 or later.'
            lubricant:
              type: string
              maxLength: 300
              description: Lubricant used. Annex 1A 5.2.1.
            lubricant_make:
              type: string
              maxLength: 300
              description: 'Lubricant: make(s). Annex 1A 5.2.2; Annex II 6.1.1.'
            lubricant_type:
              type: string
              maxLength: 300
              description: 'Lubricant: type(s), and share of oil if mixed with the
                fuel. Annex 1A 5.2.3; Annex II 6.1.2.'
            equipment:
              type: array
              items:
                type: object
                properties:
                  name:
                    type: string
                    maxLength: 300
                    description: equipment
                  idle:
                    type: number
                    minimum: 0
                    maximum: 10000
                    description: idle
                  intermediate:
                    type: number
                    minimum: 0
                    maximum: 10000
                    description: intermediate
                  rated:
                    type: number
                    minimum: 0
                    maximum: 10000
                    description: rated
                additionalProperties: false
              maxItems: 50
              description: Engine-driven equipment fitted for the test, and the power
                it absorbs. Annex 1A 5.3; Annex II 6.2.
            max_torque_nm:
              type: object
              properties:
                intermediate:
                  type: number
                  minimum: 1
                  maximum: 100000
                  description: intermediate
                rated:
                  type: number
                  minimum: 1
                  maximum: 100000
                  description: rated
              additionalProperties: false
              description: Maximum torque at the test speeds. Annex 1A 5.4; Annex
                II 7.2. Needed to submit.
            speed_tolerance_rpm:
              type: number
              minimum: 0
              maximum: 500
              description: 'Intermediate and rated speed: tolerance ±, in min⁻¹. Annex
                II 7.1.'
            deterioration_basis:
              type: string
              enum:
              - durability_test
              - carry_over
              - on_road_carry_over
              - engineering_analysis
              description: How the factors were established. Annex 4, Appendix 5,
                1.1.1. Applies when the level takes deterioration factors. Needed
                to submit.
            durability_hours:
              type: number
              minimum: 0
              maximum: 100000
              description: Length of the durability test, in equivalent hours of use,
                in h. Annex 4, Appendix 5, 1.1.1.1. Applies when the level takes deterioration
                factors and `deterioration_basis` is durability_test. Needed to submit.
            durability_results:
              type: array
              items:
                type: object
                properties:
                  hours:
                    type: number
                    minimum: 0
                    maximum: 100000
                    description: hours
                  CO:
                    type: number
                    minimum: 0
                    maximum: 100
                    description: CO
                  HC:
                    type: number
                    minimum: 0
                    maximum: 100
                    description: HC
                  NOx:
                    type: number
                    minimum: 0
                    maximum: 100
                    description: NOx
                  PT:
                    type: number
                    minimum: 0
                    maximum: 100
                    description: PT
                additionalProperties: false
              maxItems: 50
              description: Emission tests during the durability test. Annex 4, Appendix
                5, 1.1.1.3. Applies when the level takes deterioration factors and
                `deterioration_basis` is durability_test.
            deterioration_evidence:
              type: string
              maxLength: 2000
              description: Supporting information. Annex 4, Appendix 5, 1.2.3. Applies
                when the level takes deterioration factors. Needed to submit.
          additionalProperties: false
          description: The items that the engines share
        engines:
          type: array
          items:
            type: object
            properties:
              max_absorbed_power_kw:
                type: object
                properties:
                  idle:
                    type: number
                    minimum: 0
                    maximum: 10000
                    description: idle
                  intermediate:
                    type: number
                    minimum: 0
                    maximum: 10000
                    description: intermediate
                  rated:
                    type: number
                    minimum: 0
                    maximum: 10000
                    description: rated
                additionalProperties: false
                description: Maximum permissible power absorbed by engine-driven equipment.
                  Annex 2, item 7; Annex II 5. Needed to submit.
              code:
                type: string
                maxLength: 200
                description: Manufacturer's engine code. Annex 1A 1.2; Annex II 1.2.
                  Needed to submit.
              combustion_cycle:
                type: string
                enum:
                - four_stroke
                - two_stroke
                description: Cycle. Annex 1A 1.3; Annex II 1.3. Needed to submit.
              bore_mm:
                type: number
                minimum: 0.1
                maximum: 10000
                description: Bore, in mm. Annex 1A 1.4; Annex II 1.4. Needed to submit.
              stroke_mm:
                type: number
                minimum: 0.1
                maximum: 10000
                description: Stroke, in mm. Annex 1A 1.5; Annex II 1.5. Needed to
                  submit.
              cylinders:
                type: integer
                minimum: 1
                maximum: 32
                description: Number of cylinders. Annex 1A 1.6; Annex II 1.6. Needed
                  to submit.
              cylinder_layout:
                type: string
                maxLength: 300
                description: Layout of cylinders. Annex 1A 1.6; Annex II 1.6. Needed
                  to submit.
              capacity_cm3:
                type: number
                minimum: 50
                maximum: 200000
                description: Engine capacity, in cm³. Annex 1A 1.7; Annex II 1.7.
                  Needed to submit.
              rated_speed_rpm:
                type: number
                minimum: 100
                maximum: 20000
                description: Rated speed, in min⁻¹. Annex 1A 1.8; Annex II 7.1. Needed
                  to submit.
              max_torque_speed_rpm:
                type: number
                minimum: 100
                maximum: 20000
                description: Maximum torque speed, in min⁻¹. Annex 1A 1.9. Applies
                  when the cycle is for variable speed. Needed to submit.
              compression_ratio:
                type: object
                properties:
                  value:
                    type: number
                    minimum: 5
                    maximum: 40
                    description: value
                  tolerance:
                    type: number
                    minimum: 0
                    maximum: 40
                    description: tolerance ±
                additionalProperties: false
                description: Volumetric compression ratio. Annex 1A 1.10; Annex II
                  1.8. Needed to submit.
              combustion_system:
                type: string
                maxLength: 2000
                description: Combustion system description. Annex 1A 1.11. Needed
                  to submit.
              chamber_drawing:
                type: string
                maxLength: 300
                description: Drawing(s) of combustion chamber and piston crown. Annex
                  1A 1.12; Annex II 1.9.
              port_area_cm2:
                type: object
                properties:
                  inlet:
                    type: number
                    minimum: 0.1
                    maximum: 10000
                    description: inlet
                  outlet:
                    type: number
                    minimum: 0.1
                    maximum: 10000
                    description: outlet
                additionalProperties: false
                description: Minimum cross-sectional area of ports. Annex 1A 1.13;
                  Annex II 1.10.
              cooling_medium:
                type: string
                enum:
                - air
                - water
                - oil
                description: Cooling medium. Annex 1A 1.14; Annex II 1.11. Needed
                  to submit.
              coolant:
                type: string
                maxLength: 300
                description: Nature of liquid. Annex 1A 1.14.1.1; Annex II 1.11.1.1.
                  Applies when `cooling_medium` is water or oil. Needed to submit.
              circulating_pump:
                type: boolean
                description: Circulating pump(s). Annex 1A 1.14.1.2; Annex II 1.11.1.2.
                  Applies when `cooling_medium` is water or oil. Needed to submit.
              circulating_pump_type:
                type: string
                maxLength: 300
                description: 'Pump: characteristics or make(s) and type(s). Annex
                  1A 1.14.1.3; Annex II 1.11.1.3. Applies when `cooling_medium` is
                  water or oil and `circulating_pump` is True.'
              circulating_pump_ratio:
                type: string
                maxLength: 300
                description: 'Pump: drive ratio(s). Annex 1A 1.14.1.4; Annex II 1.11.1.4.
                  Applies when `cooling_medium` is water or oil and `circulating_pump`
                  is True.'
              blower:
                type: boolean
                description: Blower. Annex 1A 1.14.2.1; Annex II 1.11.2.1. Applies
                  when `cooling_medium` is air. Needed to submit.
              blower_type:
                type: string
                maxLength: 300
                description: 'Blower: characteristics or make(s) and type(s). Annex
                  1A 1.14.2.2; Annex II 1.11.2.2. Applies when `cooling_medium` is
                  air and `blower` is True.'
              blower_ratio:
                type: string
                maxLength: 300
                description: 'Blower: drive ratio(s). Annex 1A 1.14.2.3; Annex II
                  1.11.2.3. Applies when `cooling_medium` is air and `blower` is True.'
              max_coolant_temp_k:
                type: number
                minimum: 200
                maximum: 1500
                description: Maximum liquid temperature at outlet, in K. Annex 1A
                  1.15.1; Annex II 1.12.1. Applies when `cooling_medium` is water
                  or oil. Needed to submit.
              cooling_reference_point:
                type: string
                maxLength: 300
                description: 'Air cooling: reference point. Annex 1A 1.15.2; Annex
                  II 1.12.2. Applies when `cooling_medium` is air. Needed to submit.'
              max_reference_temp_k:
                type: number
                minimum: 200
                maximum: 1500
                description: Maximum temperature at reference point, in K. Annex 1A
                  1.15.2; Annex II 1.12.2. Applies when `cooling_medium` is air. Needed
                  to submit.
              max_charge_air_temp_k:
                type: number
                minimum: 200
                maximum: 1500
                description: Maximum charge air temperature at intercooler outlet,
                  in K. Annex 1A 1.15.3; Annex II 1.12.3. Applies when `aspiration`
                  is mechanical or turbo and `intercooler` is True. Needed to submit.
              max_exhaust_temp_k:
                type: number
                minimum: 200
                maximum: 1500
                description: Maximum exhaust temperature at the manifold flange, in
                  K. Annex 1A 1.15.4; Annex II 1.12.4.
              fuel_temp_k:
                type: object
                properties:
                  min:
                    type: number
                    minimum: 200
                    maximum: 1500
                    description: minimum
                  max:
                    type: number
                    minimum: 200
                    maximum: 1500
                    description: maximum
                additionalProperties: false
                description: Fuel temperature. Annex 1A 1.15.5; Annex II 1.12.5.
              lubricant_temp_k:
                type: object
                properties:
                  min:
                    type: number
                    minimum: 200
                    maximum: 1500
                    description: minimum
                  max:
                    type: number
                    minimum: 200
                    maximum: 1500
                    description: maximum
                additionalProperties: false
                description: Lubricant temperature. Annex 1A 1.15.6; Annex II 1.12.6.
              aspiration:
                type: string
                enum:
                - natural
                - mechanical
                - turbo
                description: Pressure charger. Annex 1A 1.16; Annex II 1.13. Needed
                  to submit.
              charger_make:
                type: string
                maxLength: 300
                description: 'Pressure charger: make. Annex 1A 1.16.1; Annex II 1.13.1.
                  Applies when `aspiration` is mechanical or turbo. Needed to submit.'
              charger_type:
                type: string
                maxLength: 300
                description: 'Pressure charger: type. Annex 1A 1.16.2; Annex II 1.13.2.
                  Applies when `aspiration` is mechanical or turbo. Needed to submit.'
              charger_description:
                type: string
                maxLength: 2000
                description: 'Pressure charger: description of the system. Annex 1A
                  1.16.3; Annex II 1.13.3. Applies when `aspiration` is mechanical
                  or turbo.'
              intercooler:
                type: boolean
                description: Intercooler. Annex 1A 1.16.4; Annex II 1.13.4. Applies
                  when `aspiration` is mechanical or turbo. Needed to submit.
              min_intake_depression_kpa:
                type: number
                minimum: 0.01
                maximum: 100
                description: Minimum allowable intake depression, in kPa. Annex II
                  1.14.
              max_intake_depression_kpa:
                type: number
                minimum: 0.01
                maximum: 100
                description: Maximum allowable intake depression, in kPa. Annex 1A
                  1.17; Annex II 1.14. Needed to submit.
              max_back_pressure_kpa:
                type: number
                minimum: 0.01
                maximum: 100
                description: Maximum allowable exhaust back pressure, in kPa. Annex
                  1A 1.18; Annex II 1.15. Needed to submit.
              aftertreatment:
                type: boolean
                description: Exhaust after-treatment. Annex 1A 2; Annex II 2. Needed
                  to submit.
              antipollution_devices:
                type: string
                maxLength: 2000
                description: Additional anti-pollution devices. Annex 1A 2; Annex
                  II 2.
              feed_pump_pressure_kpa:
                type: object
                properties:
                  value:
                    type: number
                    minimum: 0
                    maximum: 500000
                    description: value
                  tolerance:
                    type: number
                    minimum: 0
                    maximum: 500000
                    description: tolerance ±
                additionalProperties: false
                description: 'Feed pump: pressure or characteristic diagram. Annex
                  1A 3.1; Annex II 3.1.'
              pump_make:
                type: string
                maxLength: 300
                description: 'Injection pump: make(s). Annex 1A 3.2.1.1; Annex II
                  3.2.1.1. Needed to submit.'
              pump_type:
                type: string
                maxLength: 300
                description: 'Injection pump: type(s). Annex 1A 3.2.1.2; Annex II
                  3.2.1.2. Needed to submit.'
              fuel_per_stroke_mm3:
                type: object
                properties:
                  max_torque:
                    type: number
                    minimum: 0.1
                    maximum: 10000
                    description: at maximum torque speed
                  rated:
                    type: number
                    minimum: 0.1
                    maximum: 10000
                    description: at rated speed
                additionalProperties: false
                description: Fuel delivery per stroke. Annex 1A 3.2.1.3; Annex II
                  3.2.1.3. Needed to submit.
              delivery_tolerance_pct:
                type: number
                minimum: 0
                maximum: 50
                description: 'Fuel delivery: tolerance ±, in %. Annex 1A 3.2.1.3;
                  Annex II 3.2.1.3.'
              delivery_method:
                type: string
                enum:
                - engine
                - pump_bench
                description: 'Fuel delivery: method used. Annex 1A 3.2.1.3; Annex
                  II 3.2.1.3. Needed to submit.'
              advance_curve:
                type: string
                maxLength: 2000
                description: Injection advance curve. Annex 1A 3.2.1.4.1; Annex II
                  3.2.1.4.1.
              injection_timing_deg:
                type: object
                properties:
                  value:
                    type: number
                    minimum: -60
                    maximum: 60
                    description: value
                  tolerance:
                    type: number
                    minimum: 0
                    maximum: 60
                    description: tolerance ±
                additionalProperties: false
                description: Injection timing, before top dead centre. Annex 1A 3.2.1.4.2;
                  Annex II 3.2.1.4.2. Needed to submit.
              piping_length_mm:
                type: number
                minimum: 0.1
                maximum: 10000
                description: 'Injection piping: length, in mm. Annex 1A 3.2.2.1; Annex
                  II 3.2.2.1.'
              piping_diameter_mm:
                type: number
                minimum: 0.1
                maximum: 10000
                description: 'Injection piping: internal diameter, in mm. Annex 1A
                  3.2.2.2; Annex II 3.2.2.2.'
              injector_make:
                type: string
                maxLength: 300
                description: 'Injector(s): make(s). Annex 1A 3.3.1.1; Annex II 3.2.3.1.
                  Needed to submit.'
              injector_type:
                type: string
                maxLength: 300
                description: 'Injector(s): type(s). Annex 1A 3.3.1.2; Annex II 3.2.3.2.
                  Needed to submit.'
              opening_pressure_kpa:
                type: object
                properties:
                  value:
                    type: number
                    minimum: 0
                    maximum: 500000
                    description: value
                  tolerance:
                    type: number
                    minimum: 0
                    maximum: 500000
                    description: tolerance ±
                additionalProperties: false
                description: 'Injector(s): opening pressure or characteristic diagram.
                  Annex 1A 3.3.1.3; Annex II 3.2.3.3.'
              governor_make:
                type: string
                maxLength: 300
                description: 'Governor: make(s). Annex 1A 3.3.2.1; Annex II 3.2.4.1.'
              governor_type:
                type: string
                maxLength: 300
                description: 'Governor: type(s). Annex 1A 3.3.2.2; Annex II 3.2.4.2.'
              cut_off_speed_rpm:
                type: object
                properties:
                  value:
                    type: number
                    minimum: 100
                    maximum: 20000
                    description: value
                  tolerance:
                    type: number
                    minimum: 0
                    maximum: 20000
                    description: tolerance ±
                additionalProperties: false
                description: Speed at which cut-off starts under full load. Annex
                  1A 3.3.2.3; Annex II 3.2.4.3.
              max_no_load_speed_rpm:
                type: object
                properties:
                  value:
                    type: number
                    minimum: 100
                    maximum: 20000
                    description: value
                  tolerance:
                    type: number
                    minimum: 0
                    maximum: 20000
                    description: tolerance ±
                additionalProperties: false
                description: Maximum no-load speed. Annex 1A 3.3.2.4; Annex II 3.2.4.4.
              idle_speed_rpm:
                type: number
                minimum: 100
                maximum: 20000
                description: Idling speed, in min⁻¹. Annex 1A 3.3.2.5; Annex II 3.2.4.5.
                  Needed to submit.
              idle_tolerance_rpm:
                type: number
                minimum: 1
                maximum: 500
                description: 'Idling speed: tolerance ±, in min⁻¹. Annex 1A 3.3.2.5;
                  Annex II 3.2.4.5. Needed to submit.'
              cold_start_make:
                type: string
                maxLength: 300
                description: 'Cold start system: make(s). Annex 1A 3.4.1; Annex II
                  3.3.1.'
              cold_start_type:
                type: string
                maxLength: 300
                description: 'Cold start system: type(s). Annex 1A 3.4.2; Annex II
                  3.3.2.'
              cold_start_description:
                type: string
                maxLength: 2000
                description: 'Cold start system: description. Annex 1A 3.4.3; Annex
                  II 3.3.3.'
              valve_timing:
                type: string
                maxLength: 2000
                description: Maximum lift and angles of opening and closing. Annex
                  1A 4.1; Annex II 4.1. Needed to submit.
              valve_clearances:
                type: string
                maxLength: 300
                description: Reference and/or setting ranges. Annex 1A 4.2; Annex
                  II 4.2.
              combustion_chamber:
                type: string
                enum:
                - pre_chamber
                - swirl
                - open
                description: Combustion chamber type. Annex 1B 1.5. Needed to submit.
              valve_configuration:
                type: string
                maxLength: 300
                description: 'Valves and ports: configuration, size and number. Annex
                  1B 1.6. Needed to submit.'
              porting:
                type: string
                enum:
                - cylinder_head
                - cylinder_wall
                - crankcase
                description: Position of the ports. Annex 1B 1.6. Applies when `edition`
                  is R96/00-S1 or later. Needed to submit.
              fuel_system:
                type: string
                enum:
                - pump_line_injector
                - in_line_pump
                - distributor_pump
                - single_element
                - unit_injector
                description: Fuel system. Annex 1B 1.7. Needed to submit.
              fuel_management:
                type: string
                maxLength: 300
                description: Management of fuel delivery. Annex 1B 1.8. Applies when
                  `edition` is R96/00.
              air_management:
                type: string
                maxLength: 300
                description: Management of combustion air. Annex 1B 1.8. Applies when
                  `edition` is R96/00.
              egr:
                type: boolean
                description: Exhaust gas recirculation. Annex 1B 1.8. Needed to submit.
              water_injection:
                type: boolean
                description: Water injection or emulsion. Annex 1B 1.8. Needed to
                  submit.
              air_injection:
                type: boolean
                description: Air injection. Annex 1B 1.8. Needed to submit.
              aftertreatment_devices:
                type: array
                items:
                  type: string
                  enum:
                  - oxidation_catalyst
                  - reduction_catalyst
                  - thermal_reactor
                  - particulate_trap
                description: After-treatment devices. Annex 1B 1.8. Applies when `aftertreatment`
                  is True. Needed to submit.
              variable_features:
                type: string
                maxLength: 2000
                description: Other variable features that could affect emissions.
                  Annex 1B 2.2.
              net_power_kw:
                type: number
                minimum: 1
                maximum: 5000
                description: Rated net power, in kW. Annex 1B 3.2; Annex II 7.2. Needed
                  to submit.
              peak_torque_nm:
                type: number
                minimum: 1
                maximum: 100000
                description: Maximum torque, in N·m. Annex 1B 3.2. Applies when the
                  cycle is for variable speed.
              fuel_cetane:
                type: number
                minimum: 20
                maximum: 100
                description: 'Reference fuel: cetane number. Annex 1A 5.1.1.'
              fuel_sulphur_pct:
                type: number
                minimum: 0
                maximum: 5
                description: 'Reference fuel: sulphur content, in % mass. Annex 1A
                  5.1.2.'
              fuel_density_kg_m3:
                type: number
                minimum: 600
                maximum: 1100
                description: 'Reference fuel: density at 15 °C, in kg/m³. Annex 1A
                  5.1.3. Applies when `edition` is R96/00-S1 or later.'
              lubricant:
                type: string
                maxLength: 300
                description: Lubricant used. Annex 1A 5.2.1.
              lubricant_make:
                type: string
                maxLength: 300
                description: 'Lubricant: make(s). Annex 1A 5.2.2; Annex II 6.1.1.'
              lubricant_type:
                type: string
                maxLength: 300
                description: 'Lubricant: type(s), and share of oil if mixed with the
                  fuel. Annex 1A 5.2.3; Annex II 6.1.2.'
              equipment:
                type: array
                items:
                  type: object
                  properties:
                    name:
                      type: string
                      maxLength: 300
                      description: equipment
                    idle:
                      type: number
                      minimum: 0
                      maximum: 10000
                      description: idle
                    intermediate:
                      type: number
                      minimum: 0
                      maximum: 10000
                      description: intermediate
                    rated:
                      type: number
                      minimum: 0
                      maximum: 10000
                      description: rated
                  additionalProperties: false
                maxItems: 50
                description: Engine-driven equipment fitted for the test, and the
                  power it absorbs. Annex 1A 5.3; Annex II 6.2.
              max_torque_nm:
                type: object
                properties:
                  intermediate:
                    type: number
                    minimum: 1
                    maximum: 100000
                    description: intermediate
                  rated:
                    type: number
                    minimum: 1
                    maximum: 100000
                    description: rated
                additionalProperties: false
                description: Maximum torque at the test speeds. Annex 1A 5.4; Annex
                  II 7.2. Needed to submit.
              speed_tolerance_rpm:
                type: number
                minimum: 0
                maximum: 500
                description: 'Intermediate and rated speed: tolerance ±, in min⁻¹.
                  Annex II 7.1.'
              nominated_parent:
                type: boolean
                description: The applicant's choice of parent engine, if Annex 1B
                  2.1 leaves a tie
            additionalProperties: false
          maxItems: 500
          description: Each engine, with the items in which it differs
      additionalProperties: false
    Finding:
      type: object
      properties:
        attr:
          type: string
        value:
          type: number
          format: double
        limit:
          type: number
          format: double
        unit:
          type: string
        complies:
          type: boolean
        message:
          type: string
        clause:
          type: string
      required:
      - attr
      - clause
      - complies
      - limit
      - message
      - unit
      - value
    FuelAnalysis:
      type: object
      properties:
        id:
          type: string
          format: uuid
        created_at:
          type: string
          format: date-time
        edition:
          type: string
        part:
          type: integer
        properties:
          type: object
          additionalProperties: {}
        verdict:
          enum:
          - pass
          - warning
          - fail
          - not_checked
          type: string
          description: |-
            * `pass` - pass
            * `warning` - warning
            * `fail` - fail
            * `not_checked` - not_checked
          x-spec-enum-id: aa1d649422d44c26
        findings:
          type: array
          items:
            type: object
            additionalProperties: {}
        certificate:
          type: string
          format: uuid
          nullable: true
        reason:
          type: string
      required:
      - certificate
      - created_at
      - edition
      - findings
      - id
      - part
      - properties
      - reason
      - verdict
    FuelBatch:
      type: object
      properties:
        id:
          type: string
          format: uuid
        created_at:
          type: string
          format: date-time
        name:
          type: string
        description:
          type: string
        verdict:
          type: string
        analyses:
          type: array
          items:
            $ref: '#/components/schemas/FuelAnalysis'
          description: Oldest first. The last one counts.
      required:
      - analyses
      - created_at
      - description
      - id
      - name
      - verdict
    FuelCorrectionRequest:
      type: object
      description: 'A misspelt field is an error: left unread, it could drop an expiry
        date.'
      properties:
        edition:
          enum:
          - R96/00
          - R96/00-S1
          - R96/02
          - 88/77/EEC
          - R49/04
          - 2016/1628
          type: string
          x-spec-enum-id: 074a7b30efe8ffa8
          description: |-
            With `part`: the reference fuel it is meant to be.

            * `R96/00` - R96/00
            * `R96/00-S1` - R96/00-S1
            * `R96/02` - R96/02
            * `88/77/EEC` - 88/77/EEC
            * `R49/04` - R49/04
            * `2016/1628` - 2016/1628
        part:
          type: integer
          maximum: 9
          minimum: 1
          default: 1
          description: 2 for bands H to K of R96/02.
        properties:
          type: object
          additionalProperties: {}
          description: As in a test record's `fuel`.
        certificate:
          type: string
          format: uuid
          nullable: true
        reason:
          type: string
          minLength: 1
          maxLength: 2000
      required:
      - edition
      - properties
      - reason
    GatheredReport:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        number:
          type: string
          readOnly: true
        engine_code:
          type: string
          readOnly: true
        level:
          type: string
          readOnly: true
        verdict:
          enum:
          - pass
          - fail
          - invalid
          type: string
          description: |-
            * `pass` - Pass
            * `fail` - Fail
            * `invalid` - Invalid test
          x-spec-enum-id: 93cb56d5e3752cbb
          readOnly: true
        esc:
          type: string
          format: uuid
          readOnly: true
          nullable: true
        elr:
          type: string
          format: uuid
          readOnly: true
          nullable: true
        etc:
          type: string
          format: uuid
          readOnly: true
          nullable: true
        document:
          type: string
          format: uuid
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
      required:
      - created_at
      - document
      - elr
      - engine_code
      - esc
      - etc
      - id
      - level
      - number
      - verdict
    GatheringRequest:
      type: object
      properties:
        tests:
          type: array
          items:
            type: string
            format: uuid
          maxItems: 3
      required:
      - tests
    GrantRequest:
      type: object
      properties:
        production_controls_verified:
          type: boolean
          default: false
          description: Must be true (3.2.1).
        deterioration_basis_accepted:
          type: boolean
          default: false
          description: Must be true for factors from engineering analysis or from
            an on-road engine.
        amending_regulation:
          type: string
          default: ''
          description: 'Stage V: the latest amending regulation, such as `2020/1040`,
            for section 3 of the number. By default the one last used, and at first
            `2016/1628`.'
          maxLength: 40
    HotRunRepeatRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          description: When and why the engine stalled.
          maxLength: 1000
        file:
          type: string
          format: binary
          description: The log of a run that was broken off. It is kept unread.
          example: ''
      required:
      - reason
    Import:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
        name:
          type: string
        sha256:
          type: string
        values:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
          description: How many values, or rows of a log, were taken.
        version:
          type: integer
          nullable: true
          description: Of the record; null if the values went into the draft.
        unfinished:
          type: array
          items:
            type: string
          description: What the record still lacks.
        notes:
          type: array
          items:
            type: string
          description: What the file had that was left out.
        map:
          type: object
          additionalProperties: {}
      required:
      - created_at
      - id
      - map
      - name
      - notes
      - sha256
      - unfinished
      - values
      - version
    Inspection:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
        officer_name:
          type: string
          readOnly: true
        inspected_on:
          type: string
          format: date
          title: Date of the inspection
        production_unit:
          type: string
          title: Production unit visited
          maxLength: 300
        records_presented:
          type: boolean
          title: The test books and production records were presented
        satisfactory:
          type: boolean
          title: The production controls are satisfactory
        findings:
          type: string
          description: Needed if the controls are not satisfactory.
          maxLength: 10000
      required:
      - created_at
      - id
      - inspected_on
      - officer_name
      - production_unit
      - records_presented
      - satisfactory
    InspectionRequest:
      type: object
      properties:
        inspected_on:
          type: string
          format: date
          title: Date of the inspection
        production_unit:
          type: string
          minLength: 1
          title: Production unit visited
          maxLength: 300
        records_presented:
          type: boolean
          title: The test books and production records were presented
        satisfactory:
          type: boolean
          title: The production controls are satisfactory
        findings:
          type: string
          description: Needed if the controls are not satisfactory.
          maxLength: 10000
      required:
      - inspected_on
      - production_unit
      - records_presented
      - satisfactory
    InstallationCheck:
      type: object
      properties:
        complies:
          type: boolean
        findings:
          type: array
          items:
            $ref: '#/components/schemas/Finding'
      required:
      - complies
      - findings
    InstallationRequest:
      type: object
      properties:
        engine:
          type: string
          minLength: 1
          default: ''
          description: Its code. Needed for a family of several engines.
        intake_depression_kpa:
          type: number
          format: double
          maximum: 1000
          minimum: 0
        back_pressure_kpa:
          type: number
          format: double
          maximum: 1000
          minimum: 0
        absorbed_power_kw:
          $ref: '#/components/schemas/AbsorbedPowerRequest'
      required:
      - back_pressure_kpa
      - intake_depression_kpa
    Instrument:
      type: object
      properties:
        id:
          type: string
          format: uuid
        created_at:
          type: string
          format: date-time
        name:
          type: string
        kind:
          enum:
          - co_analyser
          - co2_analyser
          - hc_analyser
          - nox_analyser
          - nduv_analyser
          - nh3_analyser
          - ftir_analyser
          - o2_analyser
          - cutter
          - sampling_system
          - gas_divider
          - chiller
          - membrane_dryer
          - speed
          - torque
          - fuel_flow
          - air_flow
          - exhaust_flow
          - temperature
          - exhaust_temperature
          - tunnel_temperature
          - barometer
          - exhaust_pressure
          - intake_depression
          - humidity
          - sample_flow
          - diluted_flow
          - partial_flow
          - pdp
          - cfv
          - balance
          - opacimeter
          - density_filter
          - particle_counter
          - particle_diluter
          - volatile_remover
          - monitored_remover
          - other
          - span_gas
          type: string
          description: |-
            * `co_analyser` - co_analyser
            * `co2_analyser` - co2_analyser
            * `hc_analyser` - hc_analyser
            * `nox_analyser` - nox_analyser
            * `nduv_analyser` - nduv_analyser
            * `nh3_analyser` - nh3_analyser
            * `ftir_analyser` - ftir_analyser
            * `o2_analyser` - o2_analyser
            * `cutter` - cutter
            * `sampling_system` - sampling_system
            * `gas_divider` - gas_divider
            * `chiller` - chiller
            * `membrane_dryer` - membrane_dryer
            * `speed` - speed
            * `torque` - torque
            * `fuel_flow` - fuel_flow
            * `air_flow` - air_flow
            * `exhaust_flow` - exhaust_flow
            * `temperature` - temperature
            * `exhaust_temperature` - exhaust_temperature
            * `tunnel_temperature` - tunnel_temperature
            * `barometer` - barometer
            * `exhaust_pressure` - exhaust_pressure
            * `intake_depression` - intake_depression
            * `humidity` - humidity
            * `sample_flow` - sample_flow
            * `diluted_flow` - diluted_flow
            * `partial_flow` - partial_flow
            * `pdp` - pdp
            * `cfv` - cfv
            * `balance` - balance
            * `opacimeter` - opacimeter
            * `density_filter` - density_filter
            * `particle_counter` - particle_counter
            * `particle_diluter` - particle_diluter
            * `volatile_remover` - volatile_remover
            * `monitored_remover` - monitored_remover
            * `other` - other
            * `span_gas` - span_gas
          x-spec-enum-id: 71f6b4ea8dce0bf8
        description:
          type: string
        ranges:
          type: array
          items:
            type: number
            format: double
        cell:
          type: string
          format: uuid
          nullable: true
        shared:
          type: boolean
        due_on:
          type: string
          format: date
          nullable: true
          description: The last day on which every check is in force.
        fault:
          type: string
          description: The checks that are missing or failed.
      required:
      - cell
      - created_at
      - description
      - due_on
      - fault
      - id
      - kind
      - name
      - ranges
      - shared
    InstrumentHistory:
      type: object
      properties:
        id:
          type: string
          format: uuid
        created_at:
          type: string
          format: date-time
        name:
          type: string
        kind:
          enum:
          - co_analyser
          - co2_analyser
          - hc_analyser
          - nox_analyser
          - nduv_analyser
          - nh3_analyser
          - ftir_analyser
          - o2_analyser
          - cutter
          - sampling_system
          - gas_divider
          - chiller
          - membrane_dryer
          - speed
          - torque
          - fuel_flow
          - air_flow
          - exhaust_flow
          - temperature
          - exhaust_temperature
          - tunnel_temperature
          - barometer
          - exhaust_pressure
          - intake_depression
          - humidity
          - sample_flow
          - diluted_flow
          - partial_flow
          - pdp
          - cfv
          - balance
          - opacimeter
          - density_filter
          - particle_counter
          - particle_diluter
          - volatile_remover
          - monitored_remover
          - other
          - span_gas
          type: string
          description: |-
            * `co_analyser` - co_analyser
            * `co2_analyser` - co2_analyser
            * `hc_analyser` - hc_analyser
            * `nox_analyser` - nox_analyser
            * `nduv_analyser` - nduv_analyser
            * `nh3_analyser` - nh3_analyser
            * `ftir_analyser` - ftir_analyser
            * `o2_analyser` - o2_analyser
            * `cutter` - cutter
            * `sampling_system` - sampling_system
            * `gas_divider` - gas_divider
            * `chiller` - chiller
            * `membrane_dryer` - membrane_dryer
            * `speed` - speed
            * `torque` - torque
            * `fuel_flow` - fuel_flow
            * `air_flow` - air_flow
            * `exhaust_flow` - exhaust_flow
            * `temperature` - temperature
            * `exhaust_temperature` - exhaust_temperature
            * `tunnel_temperature` - tunnel_temperature
            * `barometer` - barometer
            * `exhaust_pressure` - exhaust_pressure
            * `intake_depression` - intake_depression
            * `humidity` - humidity
            * `sample_flow` - sample_flow
            * `diluted_flow` - diluted_flow
            * `partial_flow` - partial_flow
            * `pdp` - pdp
            * `cfv` - cfv
            * `balance` - balance
            * `opacimeter` - opacimeter
            * `density_filter` - density_filter
            * `particle_counter` - particle_counter
            * `particle_diluter` - particle_diluter
            * `volatile_remover` - volatile_remover
            * `monitored_remover` - monitored_remover
            * `other` - other
            * `span_gas` - span_gas
          x-spec-enum-id: 71f6b4ea8dce0bf8
        description:
          type: string
        ranges:
          type: array
          items:
            type: number
            format: double
        cell:
          type: string
          format: uuid
          nullable: true
        shared:
          type: boolean
        due_on:
          type: string
          format: date
          nullable: true
          description: The last day on which every check is in force.
        fault:
          type: string
          description: The checks that are missing or failed.
        moves:
          type: array
          items:
            $ref: '#/components/schemas/PastMove'
        repairs:
          type: array
          items:
            $ref: '#/components/schemas/PastRepair'
      required:
      - cell
      - created_at
      - description
      - due_on
      - fault
      - id
      - kind
      - moves
      - name
      - ranges
      - repairs
      - shared
    Listing:
      type: object
      properties:
        engines:
          type: array
          items:
            type: object
            additionalProperties: {}
          description: As in `family.engines`.
        cells:
          type: object
          additionalProperties:
            type: object
            additionalProperties:
              type: string
          readOnly: true
          description: 'By engine code and item: the cell that it was read from.'
        converted_from:
          type: object
          additionalProperties:
            type: string
          description: 'By item: its unit in the file.'
        unread_columns:
          type: array
          items:
            type: string
        notes:
          type: array
          items:
            type: string
          description: What else the reader left out or assumed.
        removed:
          type: array
          items:
            type: string
          description: The draft's engines that are not listed.
        parent_engine:
          type: string
          nullable: true
        parent_reason:
          type: string
        breaches:
          type: array
          items:
            $ref: '#/components/schemas/Error'
          description: The family rules that the engines break.
      required:
      - breaches
      - cells
      - converted_from
      - engines
      - notes
      - parent_engine
      - parent_reason
      - removed
      - unread_columns
    ListingUploadRequest:
      type: object
      properties:
        file:
          type: string
          format: binary
          description: CSV, XLSX, XLS or ODS, with the engines in rows or in columns.
        map:
          type: string
          minLength: 1
          description: 'What the file leaves open, as JSON: `{"Leistung": {"field":
            "net_power_kw", "unit": "PS"}, "$decimal": ",", "$sheet": "EX44"}`.'
          example: ''
        keep_others:
          type: boolean
          default: false
          description: Keep the draft's engines that are not listed.
      required:
      - file
    LogAnswer:
      type: object
      properties:
        test:
          $ref: '#/components/schemas/Test'
        lacking:
          type: array
          items:
            type: string
          description: Why the log waits in the draft; empty when it is being evaluated.
      required:
      - lacking
      - test
    LogUploadRequest:
      type: object
      properties:
        run:
          type: string
          default: ''
          description: 'For an NRTC: `cold` or `hot`.'
          example: ''
        offset_s:
          type: number
          format: double
          maximum: 10000000000.0
          minimum: -10000000000.0
          description: Makes this a further file of the run's log. It is added to
            the file's time to give the run's.
        file:
          type: string
          format: binary
          description: The log, as the test bed saved it.
        map:
          type: string
          format: binary
          description: 'A channel map in JSON. Default: the bed''s saved one.'
          example: ''
        bed:
          type: string
          default: ''
          description: 'Default: the record''s `cell`.'
          maxLength: 200
          example: ''
      required:
      - file
    MappedCycle:
      type: object
      properties:
        full_load:
          type: array
          items:
            type: array
            items:
              type: number
              format: double
          description: The curve as read, for `engine.full_load` of a record that
            is sent later.
        n_lo_rpm:
          type: number
          format: double
          description: Of an ETC.
        n_hi_rpm:
          type: number
          format: double
          description: Of an ETC.
        reference_speed_rpm:
          type: number
          format: double
          description: The cycle's 100 % speed.
        reference_work_kwh:
          type: number
          format: double
      required:
      - full_load
      - reference_speed_rpm
      - reference_work_kwh
    Me:
      type: object
      properties:
        name:
          type: string
        email:
          type: string
          format: email
        roles:
          type: array
          items:
            enum:
            - manager
            - applicant
            - engineer
            - signatory
            - officer
            type: string
            description: |-
              * `manager` - Manager
              * `applicant` - Applicant
              * `engineer` - Test engineer
              * `signatory` - Signatory
              * `officer` - Approval officer
            x-spec-enum-id: 1753c6a98bec5b98
        organisation:
          $ref: '#/components/schemas/Organisation'
      required:
      - email
      - name
      - organisation
      - roles
    Measured:
      type: object
      description: In g/kWh, before deterioration.
      properties:
        CO:
          type: number
          format: double
        HC:
          type: number
          format: double
        NOx:
          type: number
          format: double
        PT:
          type: number
          format: double
        PN:
          type: number
          format: double
          description: Per kWh, where the approval has a limit for it.
      required:
      - CO
      - HC
      - NOx
      - PT
    MeasuredRequest:
      type: object
      description: In g/kWh, before deterioration.
      properties:
        CO:
          type: number
          format: double
        HC:
          type: number
          format: double
        NOx:
          type: number
          format: double
        PT:
          type: number
          format: double
        PN:
          type: number
          format: double
          description: Per kWh, where the approval has a limit for it.
      required:
      - CO
      - HC
      - NOx
      - PT
    MeasuresRequest:
      type: object
      properties:
        measures:
          type: string
          minLength: 1
          maxLength: 10000
      required:
      - measures
    ModificationRequest:
      type: object
      properties:
        description:
          type: string
          minLength: 1
          description: What changes. The extension's form prints it.
      required:
      - description
    Moment:
      type: object
      properties:
        at:
          type: string
          format: date-time
        kind:
          type: string
        title:
          type: string
        by:
          type: string
          description: The organisation.
        reason:
          type: string
        document:
          type: string
          format: uuid
          nullable: true
        told:
          type: array
          items:
            $ref: '#/components/schemas/Dispatch'
          description: The other authorities that a communication went to.
      required:
      - at
      - by
      - document
      - kind
      - reason
      - title
      - told
    MoveRequest:
      type: object
      description: With neither `cell` nor `shared`, the instrument goes out of use.
      properties:
        cell:
          type: string
          format: uuid
          nullable: true
        shared:
          type: boolean
          description: It serves every cell.
        date:
          type: string
          format: date
          description: The first day in that place.
      required:
      - date
    NewApplicationRequest:
      type: object
      properties:
        manufacturer:
          type: string
          format: uuid
          nullable: true
          description: 'For an accredited representative: whom it applies for.'
        edition:
          type: string
          enum:
          - R96/00
          - R96/00-S1
          - R96/02
          - 88/77/EEC
          nullable: true
          description: Edition
        level:
          type: string
          enum:
          - D
          - E
          - F
          - G
          - H
          - I
          - J
          - K
          - A
          - B
          nullable: true
          description: Power band or row
        cycle:
          type: string
          enum:
          - 8-mode
          - 5-mode
          - 13-mode
          nullable: true
          description: Test cycle
        authority:
          type: string
          format: uuid
          nullable: true
          description: Approval authority
        technical_service:
          type: string
          format: uuid
          nullable: true
          description: Technical service
        deterioration:
          type: object
          properties:
            kind:
              type: string
              enum:
              - additive
              - multiplicative
              description: kind
            CO:
              type: number
              minimum: -100
              maximum: 100
              description: CO
            HC:
              type: number
              minimum: -100
              maximum: 100
              description: HC
            NOx:
              type: number
              minimum: -100
              maximum: 100
              description: NOx
            HC+NOx:
              type: number
              minimum: -100
              maximum: 100
              description: HC+NOx
            PT:
              type: number
              minimum: -100
              maximum: 100
              description: PT
          additionalProperties: false
          nullable: true
          description: Deterioration factors
        family:
          allOf:
          - $ref: '#/components/schemas/Family'
          nullable: true
          description: Engine family
        vehicle:
          allOf:
          - $ref: '#/components/schemas/Vehicle'
          nullable: true
          description: Vehicle type, for a vehicle approval under the Directive
        description:
          type: string
          maxLength: 2000
          nullable: true
          description: Description of the modification
    NewCalibrationRequest:
      type: object
      description: Give `readings`, or else `passed` with the `certificate` that states
        it.
      properties:
        instrument:
          type: string
          format: uuid
        check:
          enum:
          - curve
          - low_curve
          - performance
          - converter
          - co2_quench
          - water_quench
          - co_interference
          - response_factors
          - oxygen_interference
          - cutter
          - leak
          - gas
          - pdp
          - cfv
          - propane
          - dilution_ratio
          - linearity
          - counter
          - particle_day
          - diluter
          - remover
          - meter
          - thermometer
          - barometer
          - gauge
          - hygrometer
          - meter_line
          - torque_line
          - balance_line
          - analyser_line
          - response_time
          - interference
          - relative_interference
          - methane_response
          - oxygen_range
          - raw_quench
          - dilute_quench
          - dryer
          - no2_penetration
          - counter_line
          - counter_flow
          - counter_zero
          - reduction
          - certificate
          type: string
          description: |-
            * `curve` - curve
            * `low_curve` - low_curve
            * `performance` - performance
            * `converter` - converter
            * `co2_quench` - co2_quench
            * `water_quench` - water_quench
            * `co_interference` - co_interference
            * `response_factors` - response_factors
            * `oxygen_interference` - oxygen_interference
            * `cutter` - cutter
            * `leak` - leak
            * `gas` - gas
            * `pdp` - pdp
            * `cfv` - cfv
            * `propane` - propane
            * `dilution_ratio` - dilution_ratio
            * `linearity` - linearity
            * `counter` - counter
            * `particle_day` - particle_day
            * `diluter` - diluter
            * `remover` - remover
            * `meter` - meter
            * `thermometer` - thermometer
            * `barometer` - barometer
            * `gauge` - gauge
            * `hygrometer` - hygrometer
            * `meter_line` - meter_line
            * `torque_line` - torque_line
            * `balance_line` - balance_line
            * `analyser_line` - analyser_line
            * `response_time` - response_time
            * `interference` - interference
            * `relative_interference` - relative_interference
            * `methane_response` - methane_response
            * `oxygen_range` - oxygen_range
            * `raw_quench` - raw_quench
            * `dilute_quench` - dilute_quench
            * `dryer` - dryer
            * `no2_penetration` - no2_penetration
            * `counter_line` - counter_line
            * `counter_flow` - counter_flow
            * `counter_zero` - counter_zero
            * `reduction` - reduction
            * `certificate` - certificate
          x-spec-enum-id: 0135aebeea94ef3d
        date:
          type: string
          format: date
        readings:
          type: object
          additionalProperties: {}
          description: 'The fields of the check: `calibration-checks/` lists them
            with their units.'
        passed:
          type: boolean
        editions:
          type: array
          items:
            enum:
            - R96/00
            - R96/00-S1
            - R96/02
            - 88/77/EEC
            - R49/04
            - 2016/1628
            type: string
            description: |-
              * `R96/00` - R96/00
              * `R96/00-S1` - R96/00-S1
              * `R96/02` - R96/02
              * `88/77/EEC` - 88/77/EEC
              * `R49/04` - R49/04
              * `2016/1628` - 2016/1628
            x-spec-enum-id: 074a7b30efe8ffa8
          description: Those that `passed` holds for; by default, the cell's.
        valid_until:
          type: string
          format: date
          nullable: true
          description: It never lengthens an interval.
        certificate:
          type: string
          format: uuid
          nullable: true
        gases:
          type: array
          items:
            type: string
            format: uuid
          maxItems: 50
        remarks:
          type: string
          maxLength: 2000
      required:
      - check
      - date
      - instrument
    NewCellRequest:
      type: object
      description: 'A misspelt field is an error: left unread, it could drop an expiry
        date.'
      properties:
        description:
          type: string
          maxLength: 2000
        editions:
          type: array
          items:
            enum:
            - R96/00
            - R96/00-S1
            - R96/02
            - 88/77/EEC
            - R49/04
            - 2016/1628
            type: string
            description: |-
              * `R96/00` - R96/00
              * `R96/00-S1` - R96/00-S1
              * `R96/02` - R96/02
              * `88/77/EEC` - 88/77/EEC
              * `R49/04` - R49/04
              * `2016/1628` - 2016/1628
            x-spec-enum-id: 074a7b30efe8ffa8
          description: They decide which checks are shown as due.
        name:
          type: string
          minLength: 1
          description: Unique on your equipment list, and never changed.
          maxLength: 100
      required:
      - editions
      - name
    NewFuelBatchRequest:
      type: object
      description: 'A misspelt field is an error: left unread, it could drop an expiry
        date.'
      properties:
        edition:
          enum:
          - R96/00
          - R96/00-S1
          - R96/02
          - 88/77/EEC
          - R49/04
          - 2016/1628
          type: string
          x-spec-enum-id: 074a7b30efe8ffa8
          description: |-
            With `part`: the reference fuel it is meant to be.

            * `R96/00` - R96/00
            * `R96/00-S1` - R96/00-S1
            * `R96/02` - R96/02
            * `88/77/EEC` - 88/77/EEC
            * `R49/04` - R49/04
            * `2016/1628` - 2016/1628
        part:
          type: integer
          maximum: 9
          minimum: 1
          default: 1
          description: 2 for bands H to K of R96/02.
        properties:
          type: object
          additionalProperties: {}
          description: As in a test record's `fuel`.
        certificate:
          type: string
          format: uuid
          nullable: true
        name:
          type: string
          minLength: 1
          description: Unique on your equipment list, and never changed.
          maxLength: 100
        description:
          type: string
          maxLength: 2000
      required:
      - edition
      - name
      - properties
    NewImportRequest:
      type: object
      properties:
        file:
          type: string
          format: binary
          description: A mode table, a recorder log or the log of a ramped or transient
            test.
        bed:
          type: string
          default: ''
          description: 'Default: the record''s `cell`.'
          maxLength: 200
          example: ''
        run:
          type: string
          default: ''
          description: 'For an NRTC: `cold` or `hot`.'
          example: ''
        offset_s:
          type: number
          format: double
          maximum: 10000000000.0
          minimum: -10000000000.0
          description: Makes this a further file of the run's log. It is added to
            the file's time to give the run's.
        map:
          type: string
          minLength: 1
          description: A channel map as JSON. It is saved for the bed.
          example: ''
      required:
      - file
    NewInstrumentRequest:
      type: object
      description: With neither `cell` nor `shared`, the instrument goes out of use.
      properties:
        description:
          type: string
          maxLength: 2000
        ranges:
          type: array
          items:
            type: number
            format: double
          description: An analyser's full scales.
        date:
          type: string
          format: date
          description: The first day in its place; today by default.
        cell:
          type: string
          format: uuid
          nullable: true
        shared:
          type: boolean
          description: It serves every cell.
        name:
          type: string
          minLength: 1
          description: Unique on your equipment list, and never changed.
          maxLength: 100
        kind:
          enum:
          - co_analyser
          - co2_analyser
          - hc_analyser
          - nox_analyser
          - nduv_analyser
          - nh3_analyser
          - ftir_analyser
          - o2_analyser
          - cutter
          - sampling_system
          - gas_divider
          - chiller
          - membrane_dryer
          - speed
          - torque
          - fuel_flow
          - air_flow
          - exhaust_flow
          - temperature
          - exhaust_temperature
          - tunnel_temperature
          - barometer
          - exhaust_pressure
          - intake_depression
          - humidity
          - sample_flow
          - diluted_flow
          - partial_flow
          - pdp
          - cfv
          - balance
          - opacimeter
          - density_filter
          - particle_counter
          - particle_diluter
          - volatile_remover
          - monitored_remover
          - other
          type: string
          description: |-
            * `co_analyser` - co_analyser
            * `co2_analyser` - co2_analyser
            * `hc_analyser` - hc_analyser
            * `nox_analyser` - nox_analyser
            * `nduv_analyser` - nduv_analyser
            * `nh3_analyser` - nh3_analyser
            * `ftir_analyser` - ftir_analyser
            * `o2_analyser` - o2_analyser
            * `cutter` - cutter
            * `sampling_system` - sampling_system
            * `gas_divider` - gas_divider
            * `chiller` - chiller
            * `membrane_dryer` - membrane_dryer
            * `speed` - speed
            * `torque` - torque
            * `fuel_flow` - fuel_flow
            * `air_flow` - air_flow
            * `exhaust_flow` - exhaust_flow
            * `temperature` - temperature
            * `exhaust_temperature` - exhaust_temperature
            * `tunnel_temperature` - tunnel_temperature
            * `barometer` - barometer
            * `exhaust_pressure` - exhaust_pressure
            * `intake_depression` - intake_depression
            * `humidity` - humidity
            * `sample_flow` - sample_flow
            * `diluted_flow` - diluted_flow
            * `partial_flow` - partial_flow
            * `pdp` - pdp
            * `cfv` - cfv
            * `balance` - balance
            * `opacimeter` - opacimeter
            * `density_filter` - density_filter
            * `particle_counter` - particle_counter
            * `particle_diluter` - particle_diluter
            * `volatile_remover` - volatile_remover
            * `monitored_remover` - monitored_remover
            * `other` - other
          x-spec-enum-id: a0f206d177506e68
      required:
      - kind
      - name
    NewSequenceRequest:
      type: object
      properties:
        law:
          enum:
          - R96
          - 88/77/EEC
          type: string
          description: |-
            * `R96` - UN Regulation No. 96
            * `88/77/EEC` - Directive 88/77/EEC
          x-spec-enum-id: 5c9c8af676122baf
        next:
          type: integer
          maximum: 9999999
          minimum: 1
          description: Without the series.
        reason:
          type: string
          default: ''
          description: Needed to go back below a number in the register.
          maxLength: 2000
      required:
      - law
      - next
    NewSpanGasRequest:
      type: object
      description: 'A misspelt field is an error: left unread, it could drop an expiry
        date.'
      properties:
        name:
          type: string
          minLength: 1
          description: Unique on your equipment list, and never changed.
          maxLength: 100
        description:
          type: string
          maxLength: 2000
        cell:
          type: string
          format: uuid
          nullable: true
        shared:
          type: boolean
          description: It serves every cell.
        date:
          type: string
          format: date
          description: The day it was certified.
        valid_until:
          type: string
          format: date
          description: The expiry date that its manufacturer states.
        readings:
          type: object
          additionalProperties: {}
          description: The fields of the check `gas`.
        certificate:
          type: string
          format: uuid
          nullable: true
      required:
      - date
      - name
      - readings
      - valid_until
    NewStudyRequest:
      type: object
      properties:
        kind:
          enum:
          - setpoints
          - durability
          - equivalence
          type: string
          description: |-
            * `setpoints` - setpoints
            * `durability` - durability
            * `equivalence` - equivalence
          x-spec-enum-id: 8b800292cc7dea0b
        title:
          type: string
          default: ''
          maxLength: 200
        given:
          type: object
          additionalProperties: {}
          description: |-
            The input, by kind:

            - `setpoints`: **`cycle`**, `edition`, `idle_speed_rpm`, `idle_tolerance_rpm`, `rated_speed_rpm`, `max_torque_speed_rpm`, `max_power_kw`, `speeds_rpm`, `full_load`, `max_torque_nm`, `aux_power_kw`, `seed`, `level`, `net_power_kw`, `mts_method`, `mts_rpm`, `mts_reduction_pct`, `no_load_speed_rpm`, `aux_torque_nm`
            - `durability`: `edition`, **`cycle`**, **`net_power_kw`**, `level`, `aftertreatment`, `kind`, `acceleration_factor`, **`tests`**, `other_tests`
            - `equivalence`: `edition`, **`candidate`**, **`reference`**
      required:
      - given
      - kind
    NewTestRequest:
      type: object
      properties:
        record:
          $ref: '#/components/schemas/TestRecordRequest'
        title:
          type: string
          maxLength: 200
        engine_code:
          type: string
          maxLength: 100
        serial_number:
          type: string
          maxLength: 100
      required:
      - record
    NextInspection:
      type: object
      properties:
        due_on:
          type: string
          format: date
        is_overdue:
          type: boolean
          readOnly: true
      required:
      - due_on
      - is_overdue
    NextInspectionRequest:
      type: object
      properties:
        due_on:
          type: string
          format: date
        reason:
          type: string
          writeOnly: true
          minLength: 1
          maxLength: 10000
      required:
      - due_on
      - reason
    NrtcRecord:
      additionalProperties: false
      properties:
        format:
          title: Record format
          type: integer
          enum:
          - 1
        edition:
          title: Edition
          type: string
        level:
          type: string
          title: Power band or row
          nullable: true
        cycle:
          title: Cycle
          type: string
        purpose:
          default: approval
          enum:
          - approval
          - cop
          title: Purpose
          type: string
          x-choices:
            approval: Type approval
            cop: Conformity of production
        date:
          format: date
          type: string
          title: Date of the test
          nullable: true
        cell:
          maxLength: 500
          type: string
          title: Test cell
          nullable: true
        remarks:
          maxLength: 5000
          type: string
          title: Remarks
          nullable: true
        reading_notes:
          items:
            type: string
          type: array
          description: What the table reader left out or assumed. It is not typed.
          title: Notes on reading the files
          nullable: true
        engine:
          additionalProperties: false
          properties:
            net_power_kw:
              exclusiveMinimum: true
              maximum: 20000
              title: Net power
              type: number
              x-symbol: P_net
              x-unit: kW
              minimum: 0
            aspiration:
              enum:
              - natural
              - mechanical
              - turbo
              title: Aspiration
              type: string
              x-choices:
                mechanical: Mechanically supercharged
                natural: Naturally aspirated
                turbo: Turbocharged
            aftertreatment:
              default: false
              title: Exhaust after-treatment
              type: boolean
            fuel:
              default: diesel
              enum:
              - diesel
              - lpg
              - ng
              title: Engine fuel
              type: string
              x-choices:
                diesel: Diesel
                lpg: LPG
                ng: Natural gas
            rated_speed_rpm:
              exclusiveMinimum: true
              maximum: 20000
              type: number
              title: Rated speed
              x-symbol: n_rated
              x-unit: min⁻¹
              nullable: true
              minimum: 0
            max_torque_speed_rpm:
              exclusiveMinimum: true
              maximum: 20000
              type: number
              title: Speed of maximum torque
              x-symbol: n_Mmax
              x-unit: min⁻¹
              nullable: true
              minimum: 0
            idle_speed_rpm:
              exclusiveMinimum: true
              maximum: 20000
              type: number
              title: Idle speed
              x-symbol: n_idle
              x-unit: min⁻¹
              nullable: true
              minimum: 0
            idle_tolerance_rpm:
              maximum: 1000
              minimum: 0
              type: number
              title: Idle speed tolerance
              x-unit: min⁻¹
              nullable: true
            speeds_rpm:
              additionalProperties: false
              properties:
                A:
                  exclusiveMinimum: true
                  maximum: 20000
                  type: number
                  title: Speed A
                  x-symbol: n_A
                  x-unit: min⁻¹
                  nullable: true
                  minimum: 0
                B:
                  exclusiveMinimum: true
                  maximum: 20000
                  type: number
                  title: Speed B
                  x-symbol: n_B
                  x-unit: min⁻¹
                  nullable: true
                  minimum: 0
                C:
                  exclusiveMinimum: true
                  maximum: 20000
                  type: number
                  title: Speed C
                  x-symbol: n_C
                  x-unit: min⁻¹
                  nullable: true
                  minimum: 0
              type: object
              nullable: true
              description: Declared speeds of the control area
            max_torque_nm:
              additionalProperties: false
              description: By test speed, as read on the dynamometer.
              properties:
                rated:
                  exclusiveMinimum: true
                  maximum: 100000
                  type: number
                  title: Maximum torque at rated speed
                  x-symbol: M_max
                  x-unit: N·m
                  nullable: true
                  minimum: 0
                intermediate:
                  exclusiveMinimum: true
                  maximum: 100000
                  type: number
                  title: Maximum torque at intermediate speed
                  x-symbol: M_max
                  x-unit: N·m
                  nullable: true
                  minimum: 0
                A:
                  exclusiveMinimum: true
                  maximum: 100000
                  type: number
                  title: Maximum torque at speed A
                  x-symbol: M_max
                  x-unit: N·m
                  nullable: true
                  minimum: 0
                B:
                  exclusiveMinimum: true
                  maximum: 100000
                  type: number
                  title: Maximum torque at speed B
                  x-symbol: M_max
                  x-unit: N·m
                  nullable: true
                  minimum: 0
                C:
                  exclusiveMinimum: true
                  maximum: 100000
                  type: number
                  title: Maximum torque at speed C
                  x-symbol: M_max
                  x-unit: N·m
                  nullable: true
                  minimum: 0
              type: object
              nullable: true
            aux_power_kw:
              additionalProperties: false
              description: Counts in every mode at that speed.
              properties:
                idle:
                  maximum: 1000
                  minimum: -1000
                  type: number
                  title: Power of auxiliaries at idle speed
                  x-symbol: P_aux
                  x-unit: kW
                  nullable: true
                intermediate:
                  maximum: 1000
                  minimum: -1000
                  type: number
                  title: Power of auxiliaries at intermediate speed
                  x-symbol: P_aux
                  x-unit: kW
                  nullable: true
                rated:
                  maximum: 1000
                  minimum: -1000
                  type: number
                  title: Power of auxiliaries at rated speed
                  x-symbol: P_aux
                  x-unit: kW
                  nullable: true
              type: object
              nullable: true
            cylinder_cm3:
              exclusiveMinimum: true
              maximum: 100000
              type: number
              title: Displacement of one cylinder
              x-unit: cm³
              nullable: true
              minimum: 0
            fuel_temp_range_k:
              items:
                maximum: 450
                minimum: 100
                type: number
              maxItems: 2
              minItems: 2
              type: array
              title: Declared fuel temperature range
              x-unit: K
              nullable: true
            max_intake_restriction_kpa:
              exclusiveMinimum: true
              maximum: 100
              type: number
              title: Declared upper limit of intake restriction
              x-unit: kPa
              nullable: true
              minimum: 0
            max_back_pressure_kpa:
              exclusiveMinimum: true
              maximum: 200
              type: number
              title: Declared upper limit of back pressure
              x-unit: kPa
              nullable: true
              minimum: 0
            exhaust_volume_l:
              exclusiveMinimum: true
              maximum: 10000000
              type: number
              title: Declared exhaust system volume
              x-unit: l
              nullable: true
              minimum: 0
            charge_air_cooled:
              type: boolean
              title: Charge air cooling
              nullable: true
            charge_air_temp_k:
              maximum: 600
              minimum: 200
              type: number
              title: Declared charge air temperature
              x-symbol: T_SCRef
              x-unit: K
              nullable: true
            mts_method:
              enum:
              - speeds
              - vector
              - no_load
              type: string
              title: Maximum test speed
              x-choices:
                no_load: From the no-load speed
                speeds: From the low and high speeds
                vector: From the longest vector
              nullable: true
            mts_rpm:
              exclusiveMinimum: true
              maximum: 20000
              type: number
              title: Declared maximum test speed
              x-symbol: MTS_decl
              x-unit: min⁻¹
              nullable: true
              minimum: 0
            mts_reduction_pct:
              maximum: 3
              minimum: 0
              type: number
              title: Reduction of the maximum test speed
              x-unit: '%'
              nullable: true
            no_load_speed_rpm:
              exclusiveMinimum: true
              maximum: 20000
              type: number
              title: No-load speed
              x-symbol: n_0
              x-unit: min⁻¹
              nullable: true
              minimum: 0
            aux_torque_nm:
              items:
                items:
                  type: number
                maxItems: 2
                minItems: 2
                type: array
              maxItems: 1000
              type: array
              description: The torque is positive for what is fitted in excess, and
                negative for what is missing.
              title: Torque of the auxiliaries
              nullable: true
            full_load:
              items:
                items:
                  type: number
                maxItems: 2
                minItems: 2
                type: array
              maxItems: 20000
              type: array
              title: Full-load curve
              nullable: true
            reagent:
              type: boolean
              title: After-treatment uses a reagent
              nullable: true
            hand_start:
              default: false
              title: Hand-startable, air-cooled, with direct injection
              type: boolean
            electronic_control:
              type: boolean
              description: Only such an engine is tested at control points.
              title: Electronically controlled
              nullable: true
          type: object
          description: Engine
        deterioration:
          additionalProperties: false
          properties:
            kind:
              enum:
              - additive
              - multiplicative
              - assigned
              title: Kind of deterioration factors
              type: string
              x-choices:
                additive: Additive, in the limit's unit
                assigned: Assigned by the law
                multiplicative: Multiplicative
            CO:
              maximum: 100
              minimum: -100
              type: number
              title: Deterioration factor for CO
              x-symbol: DF_CO
              nullable: true
            HC:
              maximum: 100
              minimum: -100
              type: number
              title: Deterioration factor for HC
              x-symbol: DF_HC
              nullable: true
            NOx:
              maximum: 100
              minimum: -100
              type: number
              title: Deterioration factor for NOx
              x-symbol: DF_NOx
              nullable: true
            HC+NOx:
              maximum: 100
              minimum: -100
              type: number
              title: Deterioration factor for HC+NOx
              x-symbol: DF_HC+NOx
              nullable: true
            PT:
              maximum: 100
              minimum: -100
              type: number
              title: Deterioration factor for PT
              x-symbol: DF_PT
              nullable: true
            PN:
              maximum: 1000000000000000.0
              minimum: -1000000000000000.0
              type: number
              title: Deterioration factor for PN
              x-symbol: DF_PN
              nullable: true
          type: object
          nullable: true
          description: Deterioration factors
          required:
          - kind
        fuel:
          additionalProperties: false
          properties:
            batch:
              maxLength: 500
              type: string
              title: Fuel batch
              nullable: true
            part:
              enum:
              - 1
              - 2
              type: integer
              description: Part 2 is the default for bands H to K, and is allowed
                for those alone.
              title: Part of Annex 5
              x-choices:
                '1': Part 1
                '2': Part 2 (bands H to K)
              nullable: true
            sulphur_pct:
              maximum: 100
              minimum: 0
              type: number
              title: Sulphur content
              x-symbol: S
              x-unit: '% m/m'
              nullable: true
            cetane:
              exclusiveMinimum: true
              maximum: 110
              type: number
              title: Cetane number
              nullable: true
              minimum: 0
            density_kg_m3:
              maximum: 1100
              minimum: 400
              type: number
              title: Density at 15 °C
              x-unit: kg/m³
              nullable: true
            h_to_c:
              maximum: 4.2
              minimum: 1
              type: number
              title: Hydrogen-to-carbon ratio
              x-symbol: α
              nullable: true
            distillation_50_c:
              maximum: 500
              minimum: -80
              type: number
              title: Distillation, 50 % point
              x-unit: °C
              nullable: true
            distillation_90_c:
              maximum: 500
              minimum: -80
              type: number
              title: Distillation, 90 % point
              x-unit: °C
              nullable: true
            distillation_95_c:
              maximum: 500
              minimum: -80
              type: number
              title: Distillation, 95 % point
              x-unit: °C
              nullable: true
            final_boiling_point_c:
              maximum: 500
              minimum: -80
              type: number
              title: Final boiling point
              x-unit: °C
              nullable: true
            flash_point_c:
              maximum: 500
              minimum: -80
              type: number
              title: Flash point
              x-unit: °C
              nullable: true
            cfpp_c:
              maximum: 500
              minimum: -80
              type: number
              title: Cold filter plugging point
              x-unit: °C
              nullable: true
            viscosity_mm2_s:
              exclusiveMinimum: true
              maximum: 100
              type: number
              title: Viscosity at 40 °C
              x-unit: mm²/s
              nullable: true
              minimum: 0
            polycyclic_aromatics_pct:
              maximum: 100
              minimum: 0
              type: number
              title: Polycyclic aromatic hydrocarbons
              x-unit: '% m/m'
              nullable: true
            copper_corrosion:
              maximum: 4
              minimum: 0
              type: number
              title: Copper corrosion class
              nullable: true
            carbon_residue_pct:
              maximum: 100
              minimum: 0
              type: number
              title: Carbon residue (Conradson)
              x-unit: '% m/m'
              nullable: true
            ash_pct:
              maximum: 100
              minimum: 0
              type: number
              title: Ash content
              x-unit: '% m/m'
              nullable: true
            water_pct:
              maximum: 100
              minimum: 0
              type: number
              title: Water content
              x-unit: '% m/m'
              nullable: true
            neutralisation_mg_koh_g:
              maximum: 10000000
              minimum: 0
              type: number
              title: Neutralisation number
              x-unit: mg KOH/g
              nullable: true
            oxidation_mg_100ml:
              maximum: 10000000
              minimum: 0
              type: number
              title: Oxidation stability
              x-unit: mg/100 ml
              nullable: true
            oxidation_110_h:
              maximum: 10000000
              minimum: 0
              type: number
              title: Oxidation stability at 110 °C
              x-unit: h
              nullable: true
            contamination_mg_kg:
              maximum: 10000000
              minimum: 0
              type: number
              title: Total contamination
              x-unit: mg/kg
              nullable: true
            lubricity_um:
              maximum: 10000000
              minimum: 0
              type: number
              title: Lubricity (HFRR wear scar)
              x-unit: µm
              nullable: true
            fame_pct:
              maximum: 100
              minimum: 0
              type: number
              title: FAME content
              x-unit: '% v/v'
              nullable: true
            banned_additives:
              type: boolean
              title: Metallic or cetane-improving additives
              nullable: true
          type: object
          nullable: true
          description: Fuel
        ambient:
          additionalProperties: false
          properties:
            intake_temp_k:
              maximum: 373
              minimum: 200
              type: number
              title: Intake air temperature
              x-symbol: T_a
              x-unit: K
              nullable: true
            baro_kpa:
              maximum: 120
              minimum: 45
              type: number
              title: Barometric pressure
              x-symbol: p_B
              x-unit: kPa
              nullable: true
            rel_humidity_pct:
              maximum: 100
              minimum: 0
              type: number
              title: Relative humidity
              x-symbol: R_a
              x-unit: '%'
              nullable: true
            sat_pressure_kpa:
              exclusiveMinimum: true
              maximum: 102
              type: number
              description: Calculated from the temperature when left out.
              title: Saturation vapour pressure
              x-symbol: p_a
              x-unit: kPa
              nullable: true
              minimum: 0
            humidity_g_kg:
              maximum: 100
              minimum: 0
              type: number
              title: Absolute humidity
              x-symbol: H_a
              x-unit: g/kg
              nullable: true
            dew_point_k:
              maximum: 330
              minimum: 200
              type: number
              title: Dew point
              x-symbol: T_dew
              x-unit: K
              nullable: true
          type: object
          description: A mode's own values go first.
          nullable: true
        analysers:
          items:
            additionalProperties: false
            description: One analyser's check before and after the test, all in the
              analyser's own unit.
            properties:
              gas:
                enum:
                - CO
                - CO2
                - HC
                - NOx
                - CH4
                - NMHC
                - O2
                title: Gas
                type: string
              full_scale:
                exclusiveMinimum: true
                maximum: 10000000
                title: Full scale
                type: number
                x-symbol: FS
                minimum: 0
              span_gas:
                exclusiveMinimum: true
                maximum: 10000000
                title: Span gas
                type: number
                x-symbol: c_span
                minimum: 0
              zero_before:
                maximum: 10000000.0
                minimum: -1000000.0
                title: Zero before
                type: number
                x-symbol: z_before
              zero_after:
                maximum: 10000000.0
                minimum: -1000000.0
                title: Zero after
                type: number
                x-symbol: z_after
              span_before:
                maximum: 10000000.0
                minimum: -1000000.0
                title: Span before
                type: number
                x-symbol: s_before
              span_after:
                maximum: 10000000.0
                minimum: -1000000.0
                title: Span after
                type: number
                x-symbol: s_after
            type: object
            required:
            - gas
            - full_scale
            - span_gas
            - zero_before
            - zero_after
            - span_before
            - span_after
          maxItems: 50
          type: array
          title: Analyser checks
          nullable: true
        installation:
          additionalProperties: false
          properties:
            intake_restriction_kpa:
              maximum: 100
              minimum: 0
              type: number
              title: Intake restriction
              x-unit: kPa
              nullable: true
            back_pressure_kpa:
              maximum: 200
              minimum: 0
              type: number
              title: Exhaust back pressure
              x-unit: kPa
              nullable: true
            exhaust_volume_l:
              exclusiveMinimum: true
              maximum: 10000000
              type: number
              title: Exhaust system volume
              x-unit: l
              nullable: true
              minimum: 0
            charge_air_temp_k:
              maximum: 600
              minimum: 200
              type: number
              title: Charge air temperature at maximum power
              x-unit: K
              nullable: true
            cooling_medium_temp_k:
              maximum: 450
              minimum: 200
              type: number
              title: Charge air cooling medium temperature
              x-unit: K
              nullable: true
            charge_air_drop_kpa:
              maximum: 200
              minimum: 0
              type: number
              title: Pressure drop across the charge air cooler
              x-unit: kPa
              nullable: true
            max_charge_air_drop_kpa:
              exclusiveMinimum: true
              maximum: 200
              type: number
              title: Declared upper limit of that drop
              x-unit: kPa
              nullable: true
              minimum: 0
            lubricant:
              maxLength: 500
              type: string
              title: Lubricating oil
              nullable: true
            sampling_position:
              enum:
              - before_aftertreatment
              - after_aftertreatment
              type: string
              title: Sampling position
              x-choices:
                after_aftertreatment: After the after-treatment
                before_aftertreatment: Before the after-treatment
              nullable: true
          type: object
          nullable: true
          description: Engine installation
        sampling_system:
          additionalProperties: false
          properties:
            analyser_warm_up_h:
              maximum: 10000000
              minimum: 0
              type: number
              title: Analyser warm-up time
              x-unit: h
              nullable: true
            hfid_temp_k:
              maximum: 700
              minimum: 200
              type: number
              description: The reading furthest from the set point.
              title: HC analyser gas temperature
              x-unit: K
              nullable: true
            nox_converter_temp_k:
              maximum: 1200
              minimum: 200
              type: number
              title: Heated NOx converter temperature
              x-unit: K
              nullable: true
            probe_temp_k:
              maximum: 1500
              minimum: 200
              type: number
              title: Lowest exhaust temperature at the gas probe
              x-unit: K
              nullable: true
            probe_to_exit_m:
              maximum: 100
              minimum: 0
              type: number
              title: Distance from gas probe to exhaust exit
              x-unit: m
              nullable: true
            pipe_diameter_m:
              exclusiveMinimum: true
              maximum: 2
              type: number
              title: Exhaust pipe diameter
              x-unit: m
              nullable: true
              minimum: 0
            dilution_air_temp_k:
              maximum: 450
              minimum: 200
              type: number
              description: The reading furthest from the set point.
              title: Dilution air temperature
              x-unit: K
              nullable: true
            residence_s:
              exclusiveMinimum: true
              maximum: 600
              type: number
              title: Residence time from dilution to the filter
              x-unit: s
              nullable: true
              minimum: 0
            secondary_residence_s:
              exclusiveMinimum: true
              maximum: 600
              type: number
              title: Residence time in the secondary dilution
              x-unit: s
              nullable: true
              minimum: 0
            tunnel_pressure_kpa:
              maximum: 50
              minimum: -50
              type: number
              description: The reading furthest from the set point.
              title: Tunnel pressure at the exhaust inlet, less atmospheric
              x-unit: kPa
              nullable: true
            reynolds_number:
              exclusiveMinimum: true
              maximum: 100000000.0
              type: number
              title: Reynolds number in the tunnel
              nullable: true
              minimum: 0
            ammonia_line_temp_k:
              maximum: 700
              minimum: 200
              type: number
              description: The reading furthest from the set point.
              title: Ammonia sample path temperature
              x-unit: K
              nullable: true
          type: object
          nullable: true
          description: Sampling system
        dilution_air:
          additionalProperties: false
          properties:
            filtered:
              type: boolean
              title: Dilution air is filtered
              nullable: true
            co2_before_ppm:
              maximum: 1000000
              minimum: -100
              type: number
              title: Dilution air CO₂ before the test
              x-unit: ppm
              nullable: true
            co2_after_ppm:
              maximum: 1000000
              minimum: -100
              type: number
              title: Dilution air CO₂ after the test
              x-unit: ppm
              nullable: true
            nox_before_ppm:
              maximum: 1000000
              minimum: -100
              type: number
              title: Dilution air NOx before the test
              x-unit: ppm
              nullable: true
            nox_after_ppm:
              maximum: 1000000
              minimum: -100
              type: number
              title: Dilution air NOx after the test
              x-unit: ppm
              nullable: true
          type: object
          nullable: true
          description: Dilution air
        sample_filter:
          additionalProperties: false
          properties:
            diameter_mm:
              exclusiveMinimum: true
              maximum: 500
              type: number
              title: Filter diameter
              x-unit: mm
              nullable: true
              minimum: 0
            stain_diameter_mm:
              exclusiveMinimum: true
              maximum: 500
              type: number
              title: Stain diameter
              x-unit: mm
              nullable: true
              minimum: 0
            efficiency_pct:
              maximum: 100
              minimum: 0
              type: number
              title: Collection efficiency at 0.3 µm
              x-unit: '%'
              nullable: true
            face_velocity_cm_s:
              exclusiveMinimum: true
              maximum: 1000
              type: number
              title: Filter face velocity
              x-unit: cm/s
              nullable: true
              minimum: 0
            pressure_drop_rise_kpa:
              maximum: 120
              minimum: -5
              type: number
              title: Rise in pressure drop
              x-unit: kPa
              nullable: true
            backup_distance_mm:
              exclusiveMinimum: true
              maximum: 10000000
              type: number
              title: Distance to the back-up filter
              x-unit: mm
              nullable: true
              minimum: 0
          type: object
          nullable: true
          description: Sample filter
        weighing:
          additionalProperties: false
          properties:
            conditioning_before_h:
              maximum: 10000000
              minimum: 0
              type: number
              title: Conditioning before the tare weighing
              x-unit: h
              nullable: true
            out_of_chamber_h:
              maximum: 10000000
              minimum: 0
              type: number
              title: Time from weighing chamber to use
              x-unit: h
              nullable: true
            sealed_holder:
              type: boolean
              title: Filter kept in a sealed holder
              nullable: true
            return_h:
              maximum: 10000000
              minimum: 0
              type: number
              title: Time from test to weighing chamber
              x-unit: h
              nullable: true
            conditioning_after_h:
              maximum: 10000000
              minimum: 0
              type: number
              title: Conditioning before the gross weighing
              x-unit: h
              nullable: true
            chamber_temp_k:
              maximum: 450
              minimum: 200
              type: number
              description: The reading furthest from the set point.
              title: Chamber temperature
              x-unit: K
              nullable: true
            chamber_dew_point_k:
              maximum: 450
              minimum: 200
              type: number
              description: The reading furthest from the set point.
              title: Chamber dew point
              x-unit: K
              nullable: true
            chamber_rel_humidity_pct:
              maximum: 100
              minimum: 0
              type: number
              description: The reading furthest from the set point.
              title: Chamber relative humidity
              x-unit: '%'
              nullable: true
            disturbance_min:
              maximum: 10000000
              minimum: 0
              type: number
              title: Time outside the chamber's conditions
              x-unit: min
              nullable: true
            balance_precision_ug:
              exclusiveMinimum: true
              maximum: 10000000
              type: number
              title: Balance precision
              x-unit: µg
              nullable: true
              minimum: 0
            balance_resolution_ug:
              exclusiveMinimum: true
              maximum: 10000000
              type: number
              title: Balance resolution
              x-unit: µg
              nullable: true
              minimum: 0
            balance_span_h:
              maximum: 10000000
              minimum: 0
              type: number
              title: Time from the balance's zero and span to the weighing
              x-unit: h
              nullable: true
            reference_filters:
              maximum: 100
              minimum: 0
              type: integer
              title: Number of reference filters
              nullable: true
            reference_pairs:
              type: boolean
              title: Reference filters weighed as pairs
              nullable: true
            reference_delay_h:
              maximum: 10000000
              minimum: 0
              type: number
              title: Time between reference and sample weighing
              x-unit: h
              nullable: true
            reference_change_mg:
              maximum: 100
              minimum: -100
              type: number
              title: Change in the reference filters' mean weight
              x-unit: mg
              nullable: true
          type: object
          nullable: true
          description: Filter conditioning and weighing
        instruments:
          items:
            additionalProperties: false
            properties:
              name:
                maxLength: 500
                title: Instrument
                type: string
              kind:
                maxLength: 500
                title: Kind of instrument
                type: string
              calibrated_on:
                format: date
                type: string
                title: Calibrated on
                nullable: true
              valid_until:
                format: date
                type: string
                title: Calibration valid until
                nullable: true
              passed:
                type: boolean
                title: Calibration passed
                nullable: true
              check:
                maxLength: 500
                type: string
                description: When an instrument has a row for each of its checks.
                title: Check
                nullable: true
              clause:
                maxLength: 500
                type: string
                title: Paragraph
                nullable: true
              no_expiry:
                type: boolean
                title: Holds until a repair
                nullable: true
              fault:
                maxLength: 500
                type: string
                title: Why it is out of calibration
                nullable: true
            type: object
            description: Instrument
            required:
            - name
            - kind
          maxItems: 500
          type: array
          title: Instruments
          nullable: true
        regeneration:
          additionalProperties: false
          description: The factors, or the tests that they follow from.
          properties:
            kind:
              enum:
              - additive
              - multiplicative
              title: Kind of regeneration factors
              type: string
              x-choices:
                additive: Additive, in the limit's unit
                multiplicative: Multiplicative
            factors:
              additionalProperties: false
              properties:
                CO:
                  maximum: 1000
                  minimum: -1000
                  type: number
                  title: CO
                  x-symbol: CO
                  nullable: true
                HC:
                  maximum: 1000
                  minimum: -1000
                  type: number
                  title: HC
                  x-symbol: HC
                  nullable: true
                NOx:
                  maximum: 1000
                  minimum: -1000
                  type: number
                  title: NOx
                  x-symbol: NOx
                  nullable: true
                PT:
                  maximum: 1000
                  minimum: -1000
                  type: number
                  title: PT
                  x-symbol: PT
                  nullable: true
                PN:
                  maximum: 1.0e+17
                  minimum: -1.0e+17
                  type: number
                  title: PN
                  x-symbol: PN
                  nullable: true
              type: object
              description: Downward ones are negative, or under 1.
              nullable: true
            without:
              additionalProperties: false
              properties:
                CO:
                  maximum: 1000
                  minimum: -1000
                  type: number
                  title: CO
                  x-symbol: CO
                  nullable: true
                HC:
                  maximum: 1000
                  minimum: -1000
                  type: number
                  title: HC
                  x-symbol: HC
                  nullable: true
                NOx:
                  maximum: 1000
                  minimum: -1000
                  type: number
                  title: NOx
                  x-symbol: NOx
                  nullable: true
                PT:
                  maximum: 1000
                  minimum: -1000
                  type: number
                  title: PT
                  x-symbol: PT
                  nullable: true
                PN:
                  maximum: 1.0e+17
                  minimum: -1.0e+17
                  type: number
                  title: PN
                  x-symbol: PN
                  nullable: true
              type: object
              nullable: true
              description: Mean results without regeneration
            with:
              additionalProperties: false
              properties:
                CO:
                  maximum: 1000
                  minimum: -1000
                  type: number
                  title: CO
                  x-symbol: CO
                  nullable: true
                HC:
                  maximum: 1000
                  minimum: -1000
                  type: number
                  title: HC
                  x-symbol: HC
                  nullable: true
                NOx:
                  maximum: 1000
                  minimum: -1000
                  type: number
                  title: NOx
                  x-symbol: NOx
                  nullable: true
                PT:
                  maximum: 1000
                  minimum: -1000
                  type: number
                  title: PT
                  x-symbol: PT
                  nullable: true
                PN:
                  maximum: 1.0e+17
                  minimum: -1.0e+17
                  type: number
                  title: PN
                  x-symbol: PN
                  nullable: true
              type: object
              nullable: true
              description: Mean results with regeneration
            tests_without:
              exclusiveMinimum: true
              maximum: 10000000
              type: number
              title: Tests between two regenerations
              x-symbol: n
              nullable: true
              minimum: 0
            tests_with:
              exclusiveMinimum: true
              maximum: 10000000
              type: number
              title: Tests with regeneration
              x-symbol: n_r
              nullable: true
              minimum: 0
            occurred:
              default: false
              title: Regeneration occurred in this test
              type: boolean
          type: object
          nullable: true
          required:
          - kind
        cold_start_temp_k:
          maximum: 450
          minimum: 200
          type: number
          description: Of lubricant, coolant and after-treatment, the one furthest
            from 298 K.
          title: Engine temperature at the cold start
          x-unit: K
          nullable: true
        soak_min:
          maximum: 10000000
          minimum: 0
          type: number
          title: Soak between the two runs
          x-unit: min
          nullable: true
        runs:
          additionalProperties: false
          properties:
            cold:
              additionalProperties: false
              description: One run of a ramped or transient cycle.
              properties:
                log:
                  maxLength: 500
                  type: string
                  description: The name of the table that the test bed recorded.
                  title: Log file
                  nullable: true
                log_map:
                  maxLength: 500
                  type: string
                  description: Tells the log's columns and their units.
                  title: Channel map file
                  nullable: true
                further_logs:
                  items:
                    additionalProperties: false
                    description: A file with more columns of the same run, at a rate
                      and on a clock of its own.
                    properties:
                      log:
                        maxLength: 500
                        title: Further log file
                        type: string
                      log_map:
                        maxLength: 500
                        type: string
                        title: Channel map file
                        nullable: true
                      offset_s:
                        description: Added to the file's time to give the run's.
                        maximum: 10000000000.0
                        minimum: -10000000000.0
                        title: Time offset
                        type: number
                        x-unit: s
                    type: object
                    required:
                    - log
                    - offset_s
                  maxItems: 5
                  type: array
                  title: Further log files
                  nullable: true
                shift_s:
                  default: 0.0
                  maximum: 3600
                  minimum: -3600
                  title: Data shift
                  type: number
                  x-symbol: t_shift
                  x-unit: s
                point_deletions:
                  default: false
                  title: Delete the permitted points from the regressions
                  type: boolean
                ambient:
                  additionalProperties: false
                  properties:
                    intake_temp_k:
                      maximum: 373
                      minimum: 200
                      type: number
                      title: Intake air temperature
                      x-symbol: T_a
                      x-unit: K
                      nullable: true
                    baro_kpa:
                      maximum: 120
                      minimum: 45
                      type: number
                      title: Barometric pressure
                      x-symbol: p_B
                      x-unit: kPa
                      nullable: true
                    rel_humidity_pct:
                      maximum: 100
                      minimum: 0
                      type: number
                      title: Relative humidity
                      x-symbol: R_a
                      x-unit: '%'
                      nullable: true
                    sat_pressure_kpa:
                      exclusiveMinimum: true
                      maximum: 102
                      type: number
                      description: Calculated from the temperature when left out.
                      title: Saturation vapour pressure
                      x-symbol: p_a
                      x-unit: kPa
                      nullable: true
                      minimum: 0
                    humidity_g_kg:
                      maximum: 100
                      minimum: 0
                      type: number
                      title: Absolute humidity
                      x-symbol: H_a
                      x-unit: g/kg
                      nullable: true
                    dew_point_k:
                      maximum: 330
                      minimum: 200
                      type: number
                      title: Dew point
                      x-symbol: T_dew
                      x-unit: K
                      nullable: true
                  type: object
                  nullable: true
                  description: Intake air
                analysers:
                  items:
                    additionalProperties: false
                    description: One analyser's check before and after the test, all
                      in the analyser's own unit.
                    properties:
                      gas:
                        enum:
                        - CO
                        - CO2
                        - HC
                        - NOx
                        - CH4
                        - NMHC
                        - O2
                        title: Gas
                        type: string
                      full_scale:
                        exclusiveMinimum: true
                        maximum: 10000000
                        title: Full scale
                        type: number
                        x-symbol: FS
                        minimum: 0
                      span_gas:
                        exclusiveMinimum: true
                        maximum: 10000000
                        title: Span gas
                        type: number
                        x-symbol: c_span
                        minimum: 0
                      zero_before:
                        maximum: 10000000.0
                        minimum: -1000000.0
                        title: Zero before
                        type: number
                        x-symbol: z_before
                      zero_after:
                        maximum: 10000000.0
                        minimum: -1000000.0
                        title: Zero after
                        type: number
                        x-symbol: z_after
                      span_before:
                        maximum: 10000000.0
                        minimum: -1000000.0
                        title: Span before
                        type: number
                        x-symbol: s_before
                      span_after:
                        maximum: 10000000.0
                        minimum: -1000000.0
                        title: Span after
                        type: number
                        x-symbol: s_after
                    type: object
                    required:
                    - gas
                    - full_scale
                    - span_gas
                    - zero_before
                    - zero_after
                    - span_before
                    - span_after
                  maxItems: 50
                  type: array
                  title: Analyser checks
                  nullable: true
                gas:
                  additionalProperties: false
                  properties:
                    sampling:
                      enum:
                      - raw
                      - dilute
                      title: Gas sampling
                      type: string
                      x-choices:
                        dilute: Full-flow tunnel
                        raw: Raw exhaust
                    exhaust_flow:
                      enum:
                      - air_fuel
                      - direct
                      - carbon_balance
                      - air_lambda
                      type: string
                      description: With dilute gases it serves only to check the dilution
                        ratio.
                      title: Exhaust flow
                      x-choices:
                        air_fuel: Air and fuel mass flow
                        air_lambda: Air flow and excess air ratio
                        carbon_balance: Carbon balance
                        direct: Measured directly
                      nullable: true
                    dry:
                      items:
                        enum:
                        - CO
                        - CO2
                        - HC
                        - NOx
                        type: string
                      maxItems: 10
                      title: Gases measured dry
                      type: array
                      x-choices:
                        CO2: CO₂
                    dry_to_wet:
                      default: fuel_air
                      enum:
                      - fuel_air
                      - co2
                      title: Dry-to-wet correction
                      type: string
                      x-choices:
                        co2: From CO and CO₂
                        fuel_air: From fuel and air flow
                    background:
                      additionalProperties: false
                      description: In the dilution air, each on the basis on which
                        its gas is measured.
                      properties:
                        co_ppm:
                          maximum: 1000000
                          minimum: -100
                          title: Background CO
                          type: number
                          x-symbol: CO_d
                          x-unit: ppm
                        hc_ppm:
                          maximum: 1000000
                          minimum: -100
                          title: Background HC
                          type: number
                          x-symbol: HC_d
                          x-unit: ppm C1
                        nox_ppm:
                          maximum: 1000000
                          minimum: -100
                          title: Background NOx
                          type: number
                          x-symbol: NOx_d
                          x-unit: ppm
                        co2_pct:
                          maximum: 25
                          minimum: -0.1
                          type: number
                          title: Background CO₂
                          x-symbol: CO2_d
                          x-unit: '%'
                          nullable: true
                      type: object
                      nullable: true
                      required:
                      - co_ppm
                      - hc_ppm
                      - nox_ppm
                    dilution_humidity_g_kg:
                      maximum: 100
                      minimum: 0
                      type: number
                      description: That of the intake air when left out.
                      title: Dilution air humidity
                      x-symbol: H_d
                      x-unit: g/kg
                      nullable: true
                    average:
                      additionalProperties: false
                      properties:
                        co_ppm:
                          maximum: 1000000
                          minimum: -100
                          type: number
                          description: Leave out when the log has this column.
                          title: CO
                          x-symbol: CO_e
                          x-unit: ppm
                          nullable: true
                        co2_pct:
                          maximum: 25
                          minimum: -0.1
                          type: number
                          description: Leave out when the log has this column.
                          title: CO₂
                          x-symbol: CO2_e
                          x-unit: '%'
                          nullable: true
                        hc_ppm:
                          maximum: 1000000
                          minimum: -100
                          type: number
                          description: Leave out when the log has this column.
                          title: HC
                          x-symbol: HC_e
                          x-unit: ppm C1
                          nullable: true
                        nox_ppm:
                          maximum: 1000000
                          minimum: -100
                          type: number
                          description: Leave out when the log has this column.
                          title: NOx
                          x-symbol: NOx_e
                          x-unit: ppm
                          nullable: true
                        nh3_ppm:
                          maximum: 1000000
                          minimum: -100
                          type: number
                          description: Leave out when the log has this column.
                          title: NH₃
                          x-symbol: NH3
                          x-unit: ppm
                          nullable: true
                      type: object
                      nullable: true
                      description: Bag or integrated concentrations
                    delays_s:
                      additionalProperties: false
                      description: How long after the engine's speed and torque each
                        signal reaches the log.
                      properties:
                        co:
                          maximum: 600
                          minimum: 0
                          type: number
                          title: Delay of the CO signal
                          x-symbol: t_d
                          x-unit: s
                          nullable: true
                        co2:
                          maximum: 600
                          minimum: 0
                          type: number
                          title: Delay of the CO₂ signal
                          x-symbol: t_d
                          x-unit: s
                          nullable: true
                        hc:
                          maximum: 600
                          minimum: 0
                          type: number
                          title: Delay of the HC signal
                          x-symbol: t_d
                          x-unit: s
                          nullable: true
                        nox:
                          maximum: 600
                          minimum: 0
                          type: number
                          title: Delay of the NOx signal
                          x-symbol: t_d
                          x-unit: s
                          nullable: true
                        nh3:
                          maximum: 600
                          minimum: 0
                          type: number
                          title: Delay of the NH₃ signal
                          x-symbol: t_d
                          x-unit: s
                          nullable: true
                        particles:
                          maximum: 600
                          minimum: 0
                          type: number
                          title: Delay of the particle counter signal
                          x-symbol: t_d
                          x-unit: s
                          nullable: true
                        exhaust:
                          maximum: 600
                          minimum: 0
                          type: number
                          title: Delay of the exhaust flow signal
                          x-symbol: t_d
                          x-unit: s
                          nullable: true
                        air:
                          maximum: 600
                          minimum: 0
                          type: number
                          title: Delay of the air flow signal
                          x-symbol: t_d
                          x-unit: s
                          nullable: true
                        fuel:
                          maximum: 600
                          minimum: 0
                          type: number
                          title: Delay of the fuel flow signal
                          x-symbol: t_d
                          x-unit: s
                          nullable: true
                        tunnel:
                          maximum: 600
                          minimum: 0
                          type: number
                          title: Delay of the tunnel flow signal
                          x-symbol: t_d
                          x-unit: s
                          nullable: true
                      type: object
                      nullable: true
                  type: object
                  description: Gaseous emissions
                  required:
                  - sampling
                  - dry
                cvs:
                  additionalProperties: false
                  properties:
                    kind:
                      enum:
                      - pdp
                      - cfv
                      - compensated
                      title: Dilution system
                      type: string
                      x-choices:
                        cfv: Critical flow venturi with heat exchanger
                        compensated: Flow compensation
                        pdp: Displacement pump with heat exchanger
                    v0_m3_rev:
                      exclusiveMinimum: true
                      maximum: 100
                      type: number
                      title: Pump volume per revolution
                      x-symbol: V_0
                      x-unit: m³
                      nullable: true
                      minimum: 0
                    revolutions:
                      exclusiveMinimum: true
                      maximum: 10000000
                      type: number
                      title: Pump revolutions
                      x-symbol: N_P
                      nullable: true
                      minimum: 0
                    depression_kpa:
                      maximum: 40
                      minimum: -5
                      type: number
                      title: Depression at the pump inlet
                      x-symbol: p_1
                      x-unit: kPa
                      nullable: true
                    kv:
                      exclusiveMinimum: true
                      maximum: 1000
                      type: number
                      title: Venturi calibration coefficient
                      x-symbol: K_v
                      nullable: true
                      minimum: 0
                    pressure_kpa:
                      maximum: 150
                      minimum: 20
                      type: number
                      title: Pressure at the venturi inlet
                      x-symbol: p_A
                      x-unit: kPa
                      nullable: true
                    temp_k:
                      maximum: 900
                      minimum: 200
                      type: number
                      title: Mean inlet temperature
                      x-symbol: T
                      x-unit: K
                      nullable: true
                    duration_s:
                      exclusiveMinimum: true
                      maximum: 10000
                      type: number
                      title: Cycle time
                      x-symbol: t
                      x-unit: s
                      nullable: true
                      minimum: 0
                    temp_deviation_k:
                      maximum: 500
                      minimum: -500
                      type: number
                      title: Greatest deviation from the mean inlet temperature
                      x-unit: K
                      nullable: true
                    gas_sample_kg:
                      maximum: 10000000
                      minimum: 0
                      type: number
                      title: Drawn off for the gas analysers
                      x-symbol: M_GAS
                      x-unit: kg
                      nullable: true
                    sample_returned:
                      default: false
                      title: Samples are returned ahead of the flow meter
                      type: boolean
                  type: object
                  nullable: true
                  description: Full-flow dilution
                  required:
                  - kind
                particulates:
                  additionalProperties: false
                  properties:
                    filter_mg:
                      maximum: 1000
                      minimum: -1
                      type: number
                      title: Particulate mass, corrected for buoyancy
                      x-symbol: m_f
                      x-unit: mg
                      nullable: true
                    tare_mg:
                      exclusiveMinimum: true
                      maximum: 10000000
                      type: number
                      title: Filter tare
                      x-symbol: m_tare
                      x-unit: mg
                      nullable: true
                      minimum: 0
                    gross_mg:
                      exclusiveMinimum: true
                      maximum: 10000000
                      type: number
                      title: Filter gross
                      x-symbol: m_gross
                      x-unit: mg
                      nullable: true
                      minimum: 0
                    dilution:
                      enum:
                      - full_flow
                      - flow
                      - sample_ratio
                      title: Dilution system
                      type: string
                      x-choices:
                        flow: Partial flow, by dilution ratio
                        full_flow: Full flow
                        sample_ratio: Partial flow, by sample ratio
                    sample_kg:
                      exclusiveMinimum: true
                      maximum: 10000000
                      title: Mass through the filter
                      type: number
                      x-symbol: m_set
                      x-unit: kg
                      minimum: 0
                    secondary_air_kg:
                      maximum: 10000000
                      minimum: 0
                      type: number
                      title: Secondary dilution air
                      x-symbol: m_ssd
                      x-unit: kg
                      nullable: true
                    filter_temp_k:
                      maximum: 900
                      minimum: 200
                      type: number
                      description: The reading furthest from the set point.
                      title: Filter temperature
                      x-unit: K
                      nullable: true
                    buoyancy:
                      additionalProperties: false
                      properties:
                        filter_density_kg_m3:
                          maximum: 5000
                          minimum: 100
                          title: Density of the filter
                          type: number
                          x-symbol: ρ_f
                          x-unit: kg/m³
                        weight_density_kg_m3:
                          maximum: 25000
                          minimum: 1000
                          title: Density of the calibration weight
                          type: number
                          x-symbol: ρ_w
                          x-unit: kg/m³
                        tare_kpa:
                          maximum: 120
                          minimum: 45
                          title: Pressure at the tare weighing
                          type: number
                          x-symbol: p_tare
                          x-unit: kPa
                        gross_kpa:
                          maximum: 120
                          minimum: 45
                          title: Pressure at the gross weighing
                          type: number
                          x-symbol: p_gross
                          x-unit: kPa
                      type: object
                      description: Needed with tare and gross.
                      nullable: true
                      required:
                      - filter_density_kg_m3
                      - weight_density_kg_m3
                      - tare_kpa
                      - gross_kpa
                    background:
                      items:
                        additionalProperties: false
                        properties:
                          filter_mg:
                            maximum: 1000
                            minimum: -1
                            title: Background particulate mass
                            type: number
                            x-symbol: M_d
                            x-unit: mg
                          sample_kg:
                            exclusiveMinimum: true
                            maximum: 10000000
                            type: number
                            title: Dilution air through the filter
                            x-symbol: M_DIL
                            x-unit: kg
                            nullable: true
                            minimum: 0
                          sample_m3:
                            exclusiveMinimum: true
                            maximum: 10000000
                            type: number
                            title: Dilution air through the filter
                            x-symbol: V_DIL
                            x-unit: m³
                            nullable: true
                            minimum: 0
                        type: object
                        description: ParticulateBackground
                        required:
                        - filter_mg
                      maxItems: 50
                      type: array
                      title: Particulate background
                      nullable: true
                  type: object
                  description: Particulates
                  required:
                  - dilution
                  - sample_kg
                particles:
                  additionalProperties: false
                  properties:
                    reduction_factor:
                      maximum: 1000000.0
                      minimum: 1
                      title: Particle reduction factor
                      type: number
                      x-symbol: f_r
                    calibration_factor:
                      default: 1.0
                      exclusiveMinimum: true
                      maximum: 10
                      title: Calibration factor of the counter
                      type: number
                      x-symbol: k
                      minimum: 0
                    mean_per_cm3:
                      maximum: 1000000000.0
                      minimum: 0
                      type: number
                      description: Leave out when the log has this column.
                      title: Mean particle concentration
                      x-symbol: c_s
                      x-unit: cm⁻³
                      nullable: true
                  type: object
                  nullable: true
                  description: Particle number
                  required:
                  - reduction_factor
              type: object
              required:
              - gas
              - particulates
            hot:
              additionalProperties: false
              description: One run of a ramped or transient cycle.
              properties:
                log:
                  maxLength: 500
                  type: string
                  description: The name of the table that the test bed recorded.
                  title: Log file
                  nullable: true
                log_map:
                  maxLength: 500
                  type: string
                  description: Tells the log's columns and their units.
                  title: Channel map file
                  nullable: true
                further_logs:
                  items:
                    additionalProperties: false
                    description: A file with more columns of the same run, at a rate
                      and on a clock of its own.
                    properties:
                      log:
                        maxLength: 500
                        title: Further log file
                        type: string
                      log_map:
                        maxLength: 500
                        type: string
                        title: Channel map file
                        nullable: true
                      offset_s:
                        description: Added to the file's time to give the run's.
                        maximum: 10000000000.0
                        minimum: -10000000000.0
                        title: Time offset
                        type: number
                        x-unit: s
                    type: object
                    required:
                    - log
                    - offset_s
                  maxItems: 5
                  type: array
                  title: Further log files
                  nullable: true
                shift_s:
                  default: 0.0
                  maximum: 3600
                  minimum: -3600
                  title: Data shift
                  type: number
                  x-symbol: t_shift
                  x-unit: s
                point_deletions:
                  default: false
                  title: Delete the permitted points from the regressions
                  type: boolean
                ambient:
                  additionalProperties: false
                  properties:
                    intake_temp_k:
                      maximum: 373
                      minimum: 200
                      type: number
                      title: Intake air temperature
                      x-symbol: T_a
                      x-unit: K
                      nullable: true
                    baro_kpa:
                      maximum: 120
                      minimum: 45
                      type: number
                      title: Barometric pressure
                      x-symbol: p_B
                      x-unit: kPa
                      nullable: true
                    rel_humidity_pct:
                      maximum: 100
                      minimum: 0
                      type: number
                      title: Relative humidity
                      x-symbol: R_a
                      x-unit: '%'
                      nullable: true
                    sat_pressure_kpa:
                      exclusiveMinimum: true
                      maximum: 102
                      type: number
                      description: Calculated from the temperature when left out.
                      title: Saturation vapour pressure
                      x-symbol: p_a
                      x-unit: kPa
                      nullable: true
                      minimum: 0
                    humidity_g_kg:
                      maximum: 100
                      minimum: 0
                      type: number
                      title: Absolute humidity
                      x-symbol: H_a
                      x-unit: g/kg
                      nullable: true
                    dew_point_k:
                      maximum: 330
                      minimum: 200
                      type: number
                      title: Dew point
                      x-symbol: T_dew
                      x-unit: K
                      nullable: true
                  type: object
                  nullable: true
                  description: Intake air
                analysers:
                  items:
                    additionalProperties: false
                    description: One analyser's check before and after the test, all
                      in the analyser's own unit.
                    properties:
                      gas:
                        enum:
                        - CO
                        - CO2
                        - HC
                        - NOx
                        - CH4
                        - NMHC
                        - O2
                        title: Gas
                        type: string
                      full_scale:
                        exclusiveMinimum: true
                        maximum: 10000000
                        title: Full scale
                        type: number
                        x-symbol: FS
                        minimum: 0
                      span_gas:
                        exclusiveMinimum: true
                        maximum: 10000000
                        title: Span gas
                        type: number
                        x-symbol: c_span
                        minimum: 0
                      zero_before:
                        maximum: 10000000.0
                        minimum: -1000000.0
                        title: Zero before
                        type: number
                        x-symbol: z_before
                      zero_after:
                        maximum: 10000000.0
                        minimum: -1000000.0
                        title: Zero after
                        type: number
                        x-symbol: z_after
                      span_before:
                        maximum: 10000000.0
                        minimum: -1000000.0
                        title: Span before
                        type: number
                        x-symbol: s_before
                      span_after:
                        maximum: 10000000.0
                        minimum: -1000000.0
                        title: Span after
                        type: number
                        x-symbol: s_after
                    type: object
                    required:
                    - gas
                    - full_scale
                    - span_gas
                    - zero_before
                    - zero_after
                    - span_before
                    - span_after
                  maxItems: 50
                  type: array
                  title: Analyser checks
                  nullable: true
                gas:
                  additionalProperties: false
                  properties:
                    sampling:
                      enum:
                      - raw
                      - dilute
                      title: Gas sampling
                      type: string
                      x-choices:
                        dilute: Full-flow tunnel
                        raw: Raw exhaust
                    exhaust_flow:
                      enum:
                      - air_fuel
                      - direct
                      - carbon_balance
                      - air_lambda
                      type: string
                      description: With dilute gases it serves only to check the dilution
                        ratio.
                      title: Exhaust flow
                      x-choices:
                        air_fuel: Air and fuel mass flow
                        air_lambda: Air flow and excess air ratio
                        carbon_balance: Carbon balance
                        direct: Measured directly
                      nullable: true
                    dry:
                      items:
                        enum:
                        - CO
                        - CO2
                        - HC
                        - NOx
                        type: string
                      maxItems: 10
                      title: Gases measured dry
                      type: array
                      x-choices:
                        CO2: CO₂
                    dry_to_wet:
                      default: fuel_air
                      enum:
                      - fuel_air
                      - co2
                      title: Dry-to-wet correction
                      type: string
                      x-choices:
                        co2: From CO and CO₂
                        fuel_air: From fuel and air flow
                    background:
                      additionalProperties: false
                      description: In the dilution air, each on the basis on which
                        its gas is measured.
                      properties:
                        co_ppm:
                          maximum: 1000000
                          minimum: -100
                          title: Background CO
                          type: number
                          x-symbol: CO_d
                          x-unit: ppm
                        hc_ppm:
                          maximum: 1000000
                          minimum: -100
                          title: Background HC
                          type: number
                          x-symbol: HC_d
                          x-unit: ppm C1
                        nox_ppm:
                          maximum: 1000000
                          minimum: -100
                          title: Background NOx
                          type: number
                          x-symbol: NOx_d
                          x-unit: ppm
                        co2_pct:
                          maximum: 25
                          minimum: -0.1
                          type: number
                          title: Background CO₂
                          x-symbol: CO2_d
                          x-unit: '%'
                          nullable: true
                      type: object
                      nullable: true
                      required:
                      - co_ppm
                      - hc_ppm
                      - nox_ppm
                    dilution_humidity_g_kg:
                      maximum: 100
                      minimum: 0
                      type: number
                      description: That of the intake air when left out.
                      title: Dilution air humidity
                      x-symbol: H_d
                      x-unit: g/kg
                      nullable: true
                    average:
                      additionalProperties: false
                      properties:
                        co_ppm:
                          maximum: 1000000
                          minimum: -100
                          type: number
                          description: Leave out when the log has this column.
                          title: CO
                          x-symbol: CO_e
                          x-unit: ppm
                          nullable: true
                        co2_pct:
                          maximum: 25
                          minimum: -0.1
                          type: number
                          description: Leave out when the log has this column.
                          title: CO₂
                          x-symbol: CO2_e
                          x-unit: '%'
                          nullable: true
                        hc_ppm:
                          maximum: 1000000
                          minimum: -100
                          type: number
                          description: Leave out when the log has this column.
                          title: HC
                          x-symbol: HC_e
                          x-unit: ppm C1
                          nullable: true
                        nox_ppm:
                          maximum: 1000000
                          minimum: -100
                          type: number
                          description: Leave out when the log has this column.
                          title: NOx
                          x-symbol: NOx_e
                          x-unit: ppm
                          nullable: true
                        nh3_ppm:
                          maximum: 1000000
                          minimum: -100
                          type: number
                          description: Leave out when the log has this column.
                          title: NH₃
                          x-symbol: NH3
                          x-unit: ppm
                          nullable: true
                      type: object
                      nullable: true
                      description: Bag or integrated concentrations
                    delays_s:
                      additionalProperties: false
                      description: How long after the engine's speed and torque each
                        signal reaches the log.
                      properties:
                        co:
                          maximum: 600
                          minimum: 0
                          type: number
                          title: Delay of the CO signal
                          x-symbol: t_d
                          x-unit: s
                          nullable: true
                        co2:
                          maximum: 600
                          minimum: 0
                          type: number
                          title: Delay of the CO₂ signal
                          x-symbol: t_d
                          x-unit: s
                          nullable: true
                        hc:
                          maximum: 600
                          minimum: 0
                          type: number
                          title: Delay of the HC signal
                          x-symbol: t_d
                          x-unit: s
                          nullable: true
                        nox:
                          maximum: 600
                          minimum: 0
                          type: number
                          title: Delay of the NOx signal
                          x-symbol: t_d
                          x-unit: s
                          nullable: true
                        nh3:
                          maximum: 600
                          minimum: 0
                          type: number
                          title: Delay of the NH₃ signal
                          x-symbol: t_d
                          x-unit: s
                          nullable: true
                        particles:
                          maximum: 600
                          minimum: 0
                          type: number
                          title: Delay of the particle counter signal
                          x-symbol: t_d
                          x-unit: s
                          nullable: true
                        exhaust:
                          maximum: 600
                          minimum: 0
                          type: number
                          title: Delay of the exhaust flow signal
                          x-symbol: t_d
                          x-unit: s
                          nullable: true
                        air:
                          maximum: 600
                          minimum: 0
                          type: number
                          title: Delay of the air flow signal
                          x-symbol: t_d
                          x-unit: s
                          nullable: true
                        fuel:
                          maximum: 600
                          minimum: 0
                          type: number
                          title: Delay of the fuel flow signal
                          x-symbol: t_d
                          x-unit: s
                          nullable: true
                        tunnel:
                          maximum: 600
                          minimum: 0
                          type: number
                          title: Delay of the tunnel flow signal
                          x-symbol: t_d
                          x-unit: s
                          nullable: true
                      type: object
                      nullable: true
                  type: object
                  description: Gaseous emissions
                  required:
                  - sampling
                  - dry
                cvs:
                  additionalProperties: false
                  properties:
                    kind:
                      enum:
                      - pdp
                      - cfv
                      - compensated
                      title: Dilution system
                      type: string
                      x-choices:
                        cfv: Critical flow venturi with heat exchanger
                        compensated: Flow compensation
                        pdp: Displacement pump with heat exchanger
                    v0_m3_rev:
                      exclusiveMinimum: true
                      maximum: 100
                      type: number
                      title: Pump volume per revolution
                      x-symbol: V_0
                      x-unit: m³
                      nullable: true
                      minimum: 0
                    revolutions:
                      exclusiveMinimum: true
                      maximum: 10000000
                      type: number
                      title: Pump revolutions
                      x-symbol: N_P
                      nullable: true
                      minimum: 0
                    depression_kpa:
                      maximum: 40
                      minimum: -5
                      type: number
                      title: Depression at the pump inlet
                      x-symbol: p_1
                      x-unit: kPa
                      nullable: true
                    kv:
                      exclusiveMinimum: true
                      maximum: 1000
                      type: number
                      title: Venturi calibration coefficient
                      x-symbol: K_v
                      nullable: true
                      minimum: 0
                    pressure_kpa:
                      maximum: 150
                      minimum: 20
                      type: number
                      title: Pressure at the venturi inlet
                      x-symbol: p_A
                      x-unit: kPa
                      nullable: true
                    temp_k:
                      maximum: 900
                      minimum: 200
                      type: number
                      title: Mean inlet temperature
                      x-symbol: T
                      x-unit: K
                      nullable: true
                    duration_s:
                      exclusiveMinimum: true
                      maximum: 10000
                      type: number
                      title: Cycle time
                      x-symbol: t
                      x-unit: s
                      nullable: true
                      minimum: 0
                    temp_deviation_k:
                      maximum: 500
                      minimum: -500
                      type: number
                      title: Greatest deviation from the mean inlet temperature
                      x-unit: K
                      nullable: true
                    gas_sample_kg:
                      maximum: 10000000
                      minimum: 0
                      type: number
                      title: Drawn off for the gas analysers
                      x-symbol: M_GAS
                      x-unit: kg
                      nullable: true
                    sample_returned:
                      default: false
                      title: Samples are returned ahead of the flow meter
                      type: boolean
                  type: object
                  nullable: true
                  description: Full-flow dilution
                  required:
                  - kind
                particulates:
                  additionalProperties: false
                  properties:
                    filter_mg:
                      maximum: 1000
                      minimum: -1
                      type: number
                      title: Particulate mass, corrected for buoyancy
                      x-symbol: m_f
                      x-unit: mg
                      nullable: true
                    tare_mg:
                      exclusiveMinimum: true
                      maximum: 10000000
                      type: number
                      title: Filter tare
                      x-symbol: m_tare
                      x-unit: mg
                      nullable: true
                      minimum: 0
                    gross_mg:
                      exclusiveMinimum: true
                      maximum: 10000000
                      type: number
                      title: Filter gross
                      x-symbol: m_gross
                      x-unit: mg
                      nullable: true
                      minimum: 0
                    dilution:
                      enum:
                      - full_flow
                      - flow
                      - sample_ratio
                      title: Dilution system
                      type: string
                      x-choices:
                        flow: Partial flow, by dilution ratio
                        full_flow: Full flow
                        sample_ratio: Partial flow, by sample ratio
                    sample_kg:
                      exclusiveMinimum: true
                      maximum: 10000000
                      title: Mass through the filter
                      type: number
                      x-symbol: m_set
                      x-unit: kg
                      minimum: 0
                    secondary_air_kg:
                      maximum: 10000000
                      minimum: 0
                      type: number
                      title: Secondary dilution air
                      x-symbol: m_ssd
                      x-unit: kg
                      nullable: true
                    filter_temp_k:
                      maximum: 900
                      minimum: 200
                      type: number
                      description: The reading furthest from the set point.
                      title: Filter temperature
                      x-unit: K
                      nullable: true
                    buoyancy:
                      additionalProperties: false
                      properties:
                        filter_density_kg_m3:
                          maximum: 5000
                          minimum: 100
                          title: Density of the filter
                          type: number
                          x-symbol: ρ_f
                          x-unit: kg/m³
                        weight_density_kg_m3:
                          maximum: 25000
                          minimum: 1000
                          title: Density of the calibration weight
                          type: number
                          x-symbol: ρ_w
                          x-unit: kg/m³
                        tare_kpa:
                          maximum: 120
                          minimum: 45
                          title: Pressure at the tare weighing
                          type: number
                          x-symbol: p_tare
                          x-unit: kPa
                        gross_kpa:
                          maximum: 120
                          minimum: 45
                          title: Pressure at the gross weighing
                          type: number
                          x-symbol: p_gross
                          x-unit: kPa
                      type: object
                      description: Needed with tare and gross.
                      nullable: true
                      required:
                      - filter_density_kg_m3
                      - weight_density_kg_m3
                      - tare_kpa
                      - gross_kpa
                    background:
                      items:
                        additionalProperties: false
                        properties:
                          filter_mg:
                            maximum: 1000
                            minimum: -1
                            title: Background particulate mass
                            type: number
                            x-symbol: M_d
                            x-unit: mg
                          sample_kg:
                            exclusiveMinimum: true
                            maximum: 10000000
                            type: number
                            title: Dilution air through the filter
                            x-symbol: M_DIL
                            x-unit: kg
                            nullable: true
                            minimum: 0
                          sample_m3:
                            exclusiveMinimum: true
                            maximum: 10000000
                            type: number
                            title: Dilution air through the filter
                            x-symbol: V_DIL
                            x-unit: m³
                            nullable: true
                            minimum: 0
                        type: object
                        description: ParticulateBackground
                        required:
                        - filter_mg
                      maxItems: 50
                      type: array
                      title: Particulate background
                      nullable: true
                  type: object
                  description: Particulates
                  required:
                  - dilution
                  - sample_kg
                particles:
                  additionalProperties: false
                  properties:
                    reduction_factor:
                      maximum: 1000000.0
                      minimum: 1
                      title: Particle reduction factor
                      type: number
                      x-symbol: f_r
                    calibration_factor:
                      default: 1.0
                      exclusiveMinimum: true
                      maximum: 10
                      title: Calibration factor of the counter
                      type: number
                      x-symbol: k
                      minimum: 0
                    mean_per_cm3:
                      maximum: 1000000000.0
                      minimum: 0
                      type: number
                      description: Leave out when the log has this column.
                      title: Mean particle concentration
                      x-symbol: c_s
                      x-unit: cm⁻³
                      nullable: true
                  type: object
                  nullable: true
                  description: Particle number
                  required:
                  - reduction_factor
              type: object
              required:
              - gas
              - particulates
          type: object
          description: Runs
          required:
          - cold
          - hot
        voided_runs:
          items:
            additionalProperties: false
            description: A hot run in which the engine stalled, and which was repeated
              alone (Annex VI, 7.5.1.2(b)).
            properties:
              reason:
                maxLength: 500
                title: Reason for the repeat
                type: string
              log:
                maxLength: 500
                type: string
                title: Log of the voided run
                nullable: true
            type: object
            required:
            - reason
          maxItems: 50
          type: array
          title: Voided hot runs
          nullable: true
      type: object
      description: The record of an NRTC. Its two logs go to `tests/{id}/log/`, each
        with its `run`.
      required:
      - format
      - runs
    NumberReading:
      type: object
      properties:
        row:
          type: integer
        number:
          type: string
          description: As it is written.
        read_as:
          type: string
          description: What the officer said that it is.
        law:
          type: string
        short_number:
          type: string
          description: Empty if it was not read.
        country:
          type: integer
          nullable: true
        series:
          type: string
        sequence:
          type: integer
          nullable: true
        extension:
          type: integer
        band:
          type: string
      required:
      - band
      - country
      - extension
      - law
      - number
      - read_as
      - row
      - sequence
      - series
      - short_number
    Organisation:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        kind:
          enum:
          - manufacturer
          - technical_service
          - authority
          type: string
          description: |-
            * `manufacturer` - Manufacturer
            * `technical_service` - Technical service
            * `authority` - Approval authority
          x-spec-enum-id: 5583f85d48d127f7
        name:
          type: string
          maxLength: 300
        address:
          type: string
        city:
          type: string
          description: The place printed beside a signature.
          maxLength: 200
        email:
          description: The contact address in the directory.
          oneOf:
          - type: string
            format: email
            maxLength: 254
          - type: string
            maxLength: 0
        time_zone:
          type: string
          maxLength: 60
        country_number:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
          nullable: true
          description: An authority's, as in E4.
        country:
          type: string
          nullable: true
          readOnly: true
        regulations:
          type: array
          items:
            type: string
          readOnly: true
          description: 'Those that an authority applies: `96`, `88/77`.'
        designated_services:
          type: array
          items:
            type: string
            format: uuid
          readOnly: true
          description: The services that an authority accepts.
        designated_by:
          type: array
          items:
            type: string
            format: uuid
          readOnly: true
          description: The authorities that accept a service.
      required:
      - country
      - designated_by
      - designated_services
      - id
      - kind
      - name
      - regulations
    PaginatedAccreditationList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/Accreditation'
    PaginatedApplicationList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/Application'
    PaginatedApprovalList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/Approval'
    PaginatedAuditEntryList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/AuditEntry'
    PaginatedBedMapList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/BedMap'
    PaginatedCalibrationList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/Calibration'
    PaginatedCellList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/Cell'
    PaginatedCertificateList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/Certificate'
    PaginatedCommentList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/Comment'
    PaginatedCommunicationList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/Communication'
    PaginatedControlPlanList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/ControlPlan'
    PaginatedCopCheckList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/CopCheck'
    PaginatedCorrectiveActionList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/CorrectiveAction'
    PaginatedEventList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/Event'
    PaginatedFuelBatchList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/FuelBatch'
    PaginatedGatheredReportList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/GatheredReport'
    PaginatedImportList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/Import'
    PaginatedInspectionList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/Inspection'
    PaginatedInstrumentHistoryList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/InstrumentHistory'
    PaginatedInstrumentList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/Instrument'
    PaginatedOrganisationList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/Organisation'
    PaginatedProductionTestList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/ProductionTest'
    PaginatedRecordVersionList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/RecordVersion'
    PaginatedStudySummaryList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/StudySummary'
    PaginatedSubmissionList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/Submission'
    PaginatedTestList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/Test'
    PastMove:
      type: object
      properties:
        id:
          type: string
          format: uuid
        created_at:
          type: string
          format: date-time
        date:
          type: string
          format: date
        cell:
          type: string
          format: uuid
          nullable: true
        shared:
          type: boolean
      required:
      - cell
      - created_at
      - date
      - id
      - shared
    PastRepair:
      type: object
      description: 'A misspelt field is an error: left unread, it could drop an expiry
        date.'
      properties:
        id:
          type: string
          format: uuid
        created_at:
          type: string
          format: date-time
        date:
          type: string
          format: date
        description:
          type: string
          maxLength: 2000
        major:
          type: boolean
          description: It also ends the checks that have no interval.
        retraction:
          allOf:
          - $ref: '#/components/schemas/Retraction'
          nullable: true
      required:
      - created_at
      - date
      - description
      - id
      - retraction
    PatchedBodyRequest:
      type: object
      properties:
        edition:
          type: string
          enum:
          - R96/00
          - R96/00-S1
          - R96/02
          - 88/77/EEC
          nullable: true
          description: Edition
        level:
          type: string
          enum:
          - D
          - E
          - F
          - G
          - H
          - I
          - J
          - K
          - A
          - B
          nullable: true
          description: Power band or row
        cycle:
          type: string
          enum:
          - 8-mode
          - 5-mode
          - 13-mode
          nullable: true
          description: Test cycle
        authority:
          type: string
          format: uuid
          nullable: true
          description: Approval authority
        technical_service:
          type: string
          format: uuid
          nullable: true
          description: Technical service
        deterioration:
          type: object
          properties:
            kind:
              type: string
              enum:
              - additive
              - multiplicative
              description: kind
            CO:
              type: number
              minimum: -100
              maximum: 100
              description: CO
            HC:
              type: number
              minimum: -100
              maximum: 100
              description: HC
            NOx:
              type: number
              minimum: -100
              maximum: 100
              description: NOx
            HC+NOx:
              type: number
              minimum: -100
              maximum: 100
              description: HC+NOx
            PT:
              type: number
              minimum: -100
              maximum: 100
              description: PT
          additionalProperties: false
          nullable: true
          description: Deterioration factors
        family:
          allOf:
          - $ref: '#/components/schemas/Family'
          nullable: true
          description: Engine family
        vehicle:
          allOf:
          - $ref: '#/components/schemas/Vehicle'
          nullable: true
          description: Vehicle type, for a vehicle approval under the Directive
        description:
          type: string
          maxLength: 2000
          nullable: true
          description: Description of the modification
    PatchedCellChangeRequest:
      type: object
      description: 'A misspelt field is an error: left unread, it could drop an expiry
        date.'
      properties:
        description:
          type: string
          maxLength: 2000
        editions:
          type: array
          items:
            enum:
            - R96/00
            - R96/00-S1
            - R96/02
            - 88/77/EEC
            - R49/04
            - 2016/1628
            type: string
            description: |-
              * `R96/00` - R96/00
              * `R96/00-S1` - R96/00-S1
              * `R96/02` - R96/02
              * `88/77/EEC` - 88/77/EEC
              * `R49/04` - R49/04
              * `2016/1628` - 2016/1628
            x-spec-enum-id: 074a7b30efe8ffa8
          description: They decide which checks are shown as due.
    PatchedEntryCorrectionRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 2000
        jump_confirmed:
          type: boolean
          default: false
          description: Needed for a number far ahead of the sequence.
        number:
          type: string
          description: Number
          maxLength: 20000
        full_number:
          type: string
          description: Leave it empty if the form has only the number.
          maxLength: 20000
        law:
          type: string
          description: Law
          maxLength: 20000
        edition:
          type: string
          description: Edition
          maxLength: 20000
        state:
          type: string
          description: State
          maxLength: 20000
        holder_name:
          type: string
          description: Holder
          maxLength: 20000
        holder_address:
          type: string
          description: Holder's address
          maxLength: 20000
        family_name:
          type: string
          description: Family
          maxLength: 20000
        engine_codes:
          type: array
          items:
            type: string
            minLength: 1
            maxLength: 200
        parent_engine:
          type: string
          description: Parent engine
          maxLength: 20000
        band:
          type: string
          description: Band
          maxLength: 20000
        cycle:
          type: string
          description: Cycle
          maxLength: 20000
        extension:
          type: string
          description: Extension
          maxLength: 20000
        granted_on:
          type: string
          format: date
          nullable: true
        extended_on:
          type: string
          format: date
          nullable: true
        ended_on:
          type: string
          format: date
          nullable: true
        read_as:
          type: string
          description: 'Only if the number cannot be read, or is misread: the number
            as its law writes it, or “none”.'
          maxLength: 20000
        ended_engine_codes:
          type: string
          description: Engine codes no longer approved
          maxLength: 20000
    PatchedInstrumentChangeRequest:
      type: object
      description: 'A misspelt field is an error: left unread, it could drop an expiry
        date.'
      properties:
        description:
          type: string
          maxLength: 2000
        ranges:
          type: array
          items:
            type: number
            format: double
          description: An analyser's full scales.
        date:
          type: string
          format: date
          description: The day from which the ranges hold; today by default.
    PatchedOrganisationDetailsRequest:
      type: object
      properties:
        address:
          type: string
          minLength: 1
          maxLength: 1000
        city:
          type: string
          minLength: 1
          description: The place printed beside a signature.
          maxLength: 200
        email:
          oneOf:
          - type: string
            format: email
            maxLength: 254
          - type: string
            maxLength: 0
        time_zone:
          type: string
          minLength: 1
          maxLength: 60
        regulations:
          type: array
          items:
            enum:
            - '96'
            - 88/77
            type: string
            description: |-
              * `96` - UN Regulation No. 96
              * `88/77` - Directive 88/77/EEC
            x-spec-enum-id: 9e47860e9f3e40c5
    Plan:
      type: object
      properties:
        approvals:
          type: integer
        faults:
          type: array
          items:
            $ref: '#/components/schemas/RowFinding'
          description: Any of these stops the import.
        remarks:
          type: array
          items:
            $ref: '#/components/schemas/RowFinding'
        read_as:
          type: string
        unread_columns:
          type: array
          items:
            type: string
        notes:
          type: array
          items:
            type: string
          description: What else the reader left out or assumed.
        linked_holders:
          type: array
          items:
            type: string
          description: They will see their approvals.
        sequences:
          type: array
          items:
            $ref: '#/components/schemas/Sequence'
        jumps:
          type: array
          items:
            $ref: '#/components/schemas/RowFinding'
          description: Large steps in the numbering, which need confirming.
        numbers:
          type: array
          items:
            $ref: '#/components/schemas/NumberReading'
          description: How each row's number was read.
      required:
      - approvals
      - faults
      - jumps
      - linked_holders
      - notes
      - numbers
      - read_as
      - remarks
      - sequences
      - unread_columns
    Preview:
      type: object
      properties:
        read_as:
          type: string
        sheet:
          type: string
        sheets:
          type: array
          items:
            type: string
        columns:
          type: array
          items:
            $ref: '#/components/schemas/PreviewColumn'
        map:
          type: object
          additionalProperties: {}
          description: Suggested. Check it, and add what it leaves open.
        obstacles:
          type: array
          items:
            type: string
          description: Why an import needs a map.
      required:
      - columns
      - map
      - obstacles
      - read_as
      - sheet
      - sheets
    PreviewColumn:
      type: object
      properties:
        title:
          type: string
        position:
          type: string
        samples:
          type: array
          items:
            type: string
      required:
      - position
      - samples
      - title
    Problem:
      type: object
      properties:
        path:
          type: string
        message:
          type: string
      required:
      - message
      - path
    ProductionTest:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
        serial_number:
          type: string
        engine_code:
          type: string
          description: By default the parent engine's.
        tested_on:
          type: string
          format: date
        measured:
          $ref: '#/components/schemas/Measured'
        final:
          type: object
          additionalProperties:
            type: number
            format: double
          readOnly: true
        limits:
          type: object
          additionalProperties:
            type: number
            format: double
          readOnly: true
        within_limits:
          type: boolean
          readOnly: true
        retraction:
          type: string
          readOnly: true
          nullable: true
      required:
      - created_at
      - final
      - id
      - limits
      - measured
      - retraction
      - serial_number
      - tested_on
      - within_limits
    ProductionTestRequest:
      type: object
      properties:
        serial_number:
          type: string
          minLength: 1
        engine_code:
          type: string
          minLength: 1
          description: By default the parent engine's.
        tested_on:
          type: string
          format: date
        measured:
          $ref: '#/components/schemas/MeasuredRequest'
      required:
      - measured
      - serial_number
      - tested_on
    RampedRecord:
      additionalProperties: false
      properties:
        format:
          title: Record format
          type: integer
          enum:
          - 1
        edition:
          title: Edition
          type: string
        level:
          type: string
          title: Power band or row
          nullable: true
        cycle:
          title: Cycle
          type: string
        purpose:
          default: approval
          enum:
          - approval
          - cop
          title: Purpose
          type: string
          x-choices:
            approval: Type approval
            cop: Conformity of production
        date:
          format: date
          type: string
          title: Date of the test
          nullable: true
        cell:
          maxLength: 500
          type: string
          title: Test cell
          nullable: true
        remarks:
          maxLength: 5000
          type: string
          title: Remarks
          nullable: true
        reading_notes:
          items:
            type: string
          type: array
          description: What the table reader left out or assumed. It is not typed.
          title: Notes on reading the files
          nullable: true
        engine:
          additionalProperties: false
          properties:
            net_power_kw:
              exclusiveMinimum: true
              maximum: 20000
              title: Net power
              type: number
              x-symbol: P_net
              x-unit: kW
              minimum: 0
            aspiration:
              enum:
              - natural
              - mechanical
              - turbo
              title: Aspiration
              type: string
              x-choices:
                mechanical: Mechanically supercharged
                natural: Naturally aspirated
                turbo: Turbocharged
            aftertreatment:
              default: false
              title: Exhaust after-treatment
              type: boolean
            fuel:
              default: diesel
              enum:
              - diesel
              - lpg
              - ng
              title: Engine fuel
              type: string
              x-choices:
                diesel: Diesel
                lpg: LPG
                ng: Natural gas
            rated_speed_rpm:
              exclusiveMinimum: true
              maximum: 20000
              type: number
              title: Rated speed
              x-symbol: n_rated
              x-unit: min⁻¹
              nullable: true
              minimum: 0
            max_torque_speed_rpm:
              exclusiveMinimum: true
              maximum: 20000
              type: number
              title: Speed of maximum torque
              x-symbol: n_Mmax
              x-unit: min⁻¹
              nullable: true
              minimum: 0
            idle_speed_rpm:
              exclusiveMinimum: true
              maximum: 20000
              type: number
              title: Idle speed
              x-symbol: n_idle
              x-unit: min⁻¹
              nullable: true
              minimum: 0
            idle_tolerance_rpm:
              maximum: 1000
              minimum: 0
              type: number
              title: Idle speed tolerance
              x-unit: min⁻¹
              nullable: true
            speeds_rpm:
              additionalProperties: false
              properties:
                A:
                  exclusiveMinimum: true
                  maximum: 20000
                  type: number
                  title: Speed A
                  x-symbol: n_A
                  x-unit: min⁻¹
                  nullable: true
                  minimum: 0
                B:
                  exclusiveMinimum: true
                  maximum: 20000
                  type: number
                  title: Speed B
                  x-symbol: n_B
                  x-unit: min⁻¹
                  nullable: true
                  minimum: 0
                C:
                  exclusiveMinimum: true
                  maximum: 20000
                  type: number
                  title: Speed C
                  x-symbol: n_C
                  x-unit: min⁻¹
                  nullable: true
                  minimum: 0
              type: object
              nullable: true
              description: Declared speeds of the control area
            max_torque_nm:
              additionalProperties: false
              description: By test speed, as read on the dynamometer.
              properties:
                rated:
                  exclusiveMinimum: true
                  maximum: 100000
                  type: number
                  title: Maximum torque at rated speed
                  x-symbol: M_max
                  x-unit: N·m
                  nullable: true
                  minimum: 0
                intermediate:
                  exclusiveMinimum: true
                  maximum: 100000
                  type: number
                  title: Maximum torque at intermediate speed
                  x-symbol: M_max
                  x-unit: N·m
                  nullable: true
                  minimum: 0
                A:
                  exclusiveMinimum: true
                  maximum: 100000
                  type: number
                  title: Maximum torque at speed A
                  x-symbol: M_max
                  x-unit: N·m
                  nullable: true
                  minimum: 0
                B:
                  exclusiveMinimum: true
                  maximum: 100000
                  type: number
                  title: Maximum torque at speed B
                  x-symbol: M_max
                  x-unit: N·m
                  nullable: true
                  minimum: 0
                C:
                  exclusiveMinimum: true
                  maximum: 100000
                  type: number
                  title: Maximum torque at speed C
                  x-symbol: M_max
                  x-unit: N·m
                  nullable: true
                  minimum: 0
              type: object
              nullable: true
            aux_power_kw:
              additionalProperties: false
              description: Counts in every mode at that speed.
              properties:
                idle:
                  maximum: 1000
                  minimum: -1000
                  type: number
                  title: Power of auxiliaries at idle speed
                  x-symbol: P_aux
                  x-unit: kW
                  nullable: true
                intermediate:
                  maximum: 1000
                  minimum: -1000
                  type: number
                  title: Power of auxiliaries at intermediate speed
                  x-symbol: P_aux
                  x-unit: kW
                  nullable: true
                rated:
                  maximum: 1000
                  minimum: -1000
                  type: number
                  title: Power of auxiliaries at rated speed
                  x-symbol: P_aux
                  x-unit: kW
                  nullable: true
              type: object
              nullable: true
            cylinder_cm3:
              exclusiveMinimum: true
              maximum: 100000
              type: number
              title: Displacement of one cylinder
              x-unit: cm³
              nullable: true
              minimum: 0
            fuel_temp_range_k:
              items:
                maximum: 450
                minimum: 100
                type: number
              maxItems: 2
              minItems: 2
              type: array
              title: Declared fuel temperature range
              x-unit: K
              nullable: true
            max_intake_restriction_kpa:
              exclusiveMinimum: true
              maximum: 100
              type: number
              title: Declared upper limit of intake restriction
              x-unit: kPa
              nullable: true
              minimum: 0
            max_back_pressure_kpa:
              exclusiveMinimum: true
              maximum: 200
              type: number
              title: Declared upper limit of back pressure
              x-unit: kPa
              nullable: true
              minimum: 0
            exhaust_volume_l:
              exclusiveMinimum: true
              maximum: 10000000
              type: number
              title: Declared exhaust system volume
              x-unit: l
              nullable: true
              minimum: 0
            charge_air_cooled:
              type: boolean
              title: Charge air cooling
              nullable: true
            charge_air_temp_k:
              maximum: 600
              minimum: 200
              type: number
              title: Declared charge air temperature
              x-symbol: T_SCRef
              x-unit: K
              nullable: true
            mts_method:
              enum:
              - speeds
              - vector
              - no_load
              type: string
              title: Maximum test speed
              x-choices:
                no_load: From the no-load speed
                speeds: From the low and high speeds
                vector: From the longest vector
              nullable: true
            mts_rpm:
              exclusiveMinimum: true
              maximum: 20000
              type: number
              title: Declared maximum test speed
              x-symbol: MTS_decl
              x-unit: min⁻¹
              nullable: true
              minimum: 0
            mts_reduction_pct:
              maximum: 3
              minimum: 0
              type: number
              title: Reduction of the maximum test speed
              x-unit: '%'
              nullable: true
            no_load_speed_rpm:
              exclusiveMinimum: true
              maximum: 20000
              type: number
              title: No-load speed
              x-symbol: n_0
              x-unit: min⁻¹
              nullable: true
              minimum: 0
            aux_torque_nm:
              items:
                items:
                  type: number
                maxItems: 2
                minItems: 2
                type: array
              maxItems: 1000
              type: array
              description: The torque is positive for what is fitted in excess, and
                negative for what is missing.
              title: Torque of the auxiliaries
              nullable: true
            full_load:
              items:
                items:
                  type: number
                maxItems: 2
                minItems: 2
                type: array
              maxItems: 20000
              type: array
              title: Full-load curve
              nullable: true
            reagent:
              type: boolean
              title: After-treatment uses a reagent
              nullable: true
            hand_start:
              default: false
              title: Hand-startable, air-cooled, with direct injection
              type: boolean
            electronic_control:
              type: boolean
              description: Only such an engine is tested at control points.
              title: Electronically controlled
              nullable: true
          type: object
          description: Engine
        deterioration:
          additionalProperties: false
          properties:
            kind:
              enum:
              - additive
              - multiplicative
              - assigned
              title: Kind of deterioration factors
              type: string
              x-choices:
                additive: Additive, in the limit's unit
                assigned: Assigned by the law
                multiplicative: Multiplicative
            CO:
              maximum: 100
              minimum: -100
              type: number
              title: Deterioration factor for CO
              x-symbol: DF_CO
              nullable: true
            HC:
              maximum: 100
              minimum: -100
              type: number
              title: Deterioration factor for HC
              x-symbol: DF_HC
              nullable: true
            NOx:
              maximum: 100
              minimum: -100
              type: number
              title: Deterioration factor for NOx
              x-symbol: DF_NOx
              nullable: true
            HC+NOx:
              maximum: 100
              minimum: -100
              type: number
              title: Deterioration factor for HC+NOx
              x-symbol: DF_HC+NOx
              nullable: true
            PT:
              maximum: 100
              minimum: -100
              type: number
              title: Deterioration factor for PT
              x-symbol: DF_PT
              nullable: true
            PN:
              maximum: 1000000000000000.0
              minimum: -1000000000000000.0
              type: number
              title: Deterioration factor for PN
              x-symbol: DF_PN
              nullable: true
          type: object
          nullable: true
          description: Deterioration factors
          required:
          - kind
        fuel:
          additionalProperties: false
          properties:
            batch:
              maxLength: 500
              type: string
              title: Fuel batch
              nullable: true
            part:
              enum:
              - 1
              - 2
              type: integer
              description: Part 2 is the default for bands H to K, and is allowed
                for those alone.
              title: Part of Annex 5
              x-choices:
                '1': Part 1
                '2': Part 2 (bands H to K)
              nullable: true
            sulphur_pct:
              maximum: 100
              minimum: 0
              type: number
              title: Sulphur content
              x-symbol: S
              x-unit: '% m/m'
              nullable: true
            cetane:
              exclusiveMinimum: true
              maximum: 110
              type: number
              title: Cetane number
              nullable: true
              minimum: 0
            density_kg_m3:
              maximum: 1100
              minimum: 400
              type: number
              title: Density at 15 °C
              x-unit: kg/m³
              nullable: true
            h_to_c:
              maximum: 4.2
              minimum: 1
              type: number
              title: Hydrogen-to-carbon ratio
              x-symbol: α
              nullable: true
            distillation_50_c:
              maximum: 500
              minimum: -80
              type: number
              title: Distillation, 50 % point
              x-unit: °C
              nullable: true
            distillation_90_c:
              maximum: 500
              minimum: -80
              type: number
              title: Distillation, 90 % point
              x-unit: °C
              nullable: true
            distillation_95_c:
              maximum: 500
              minimum: -80
              type: number
              title: Distillation, 95 % point
              x-unit: °C
              nullable: true
            final_boiling_point_c:
              maximum: 500
              minimum: -80
              type: number
              title: Final boiling point
              x-unit: °C
              nullable: true
            flash_point_c:
              maximum: 500
              minimum: -80
              type: number
              title: Flash point
              x-unit: °C
              nullable: true
            cfpp_c:
              maximum: 500
              minimum: -80
              type: number
              title: Cold filter plugging point
              x-unit: °C
              nullable: true
            viscosity_mm2_s:
              exclusiveMinimum: true
              maximum: 100
              type: number
              title: Viscosity at 40 °C
              x-unit: mm²/s
              nullable: true
              minimum: 0
            polycyclic_aromatics_pct:
              maximum: 100
              minimum: 0
              type: number
              title: Polycyclic aromatic hydrocarbons
              x-unit: '% m/m'
              nullable: true
            copper_corrosion:
              maximum: 4
              minimum: 0
              type: number
              title: Copper corrosion class
              nullable: true
            carbon_residue_pct:
              maximum: 100
              minimum: 0
              type: number
              title: Carbon residue (Conradson)
              x-unit: '% m/m'
              nullable: true
            ash_pct:
              maximum: 100
              minimum: 0
              type: number
              title: Ash content
              x-unit: '% m/m'
              nullable: true
            water_pct:
              maximum: 100
              minimum: 0
              type: number
              title: Water content
              x-unit: '% m/m'
              nullable: true
            neutralisation_mg_koh_g:
              maximum: 10000000
              minimum: 0
              type: number
              title: Neutralisation number
              x-unit: mg KOH/g
              nullable: true
            oxidation_mg_100ml:
              maximum: 10000000
              minimum: 0
              type: number
              title: Oxidation stability
              x-unit: mg/100 ml
              nullable: true
            oxidation_110_h:
              maximum: 10000000
              minimum: 0
              type: number
              title: Oxidation stability at 110 °C
              x-unit: h
              nullable: true
            contamination_mg_kg:
              maximum: 10000000
              minimum: 0
              type: number
              title: Total contamination
              x-unit: mg/kg
              nullable: true
            lubricity_um:
              maximum: 10000000
              minimum: 0
              type: number
              title: Lubricity (HFRR wear scar)
              x-unit: µm
              nullable: true
            fame_pct:
              maximum: 100
              minimum: 0
              type: number
              title: FAME content
              x-unit: '% v/v'
              nullable: true
            banned_additives:
              type: boolean
              title: Metallic or cetane-improving additives
              nullable: true
          type: object
          nullable: true
          description: Fuel
        ambient:
          additionalProperties: false
          properties:
            intake_temp_k:
              maximum: 373
              minimum: 200
              type: number
              title: Intake air temperature
              x-symbol: T_a
              x-unit: K
              nullable: true
            baro_kpa:
              maximum: 120
              minimum: 45
              type: number
              title: Barometric pressure
              x-symbol: p_B
              x-unit: kPa
              nullable: true
            rel_humidity_pct:
              maximum: 100
              minimum: 0
              type: number
              title: Relative humidity
              x-symbol: R_a
              x-unit: '%'
              nullable: true
            sat_pressure_kpa:
              exclusiveMinimum: true
              maximum: 102
              type: number
              description: Calculated from the temperature when left out.
              title: Saturation vapour pressure
              x-symbol: p_a
              x-unit: kPa
              nullable: true
              minimum: 0
            humidity_g_kg:
              maximum: 100
              minimum: 0
              type: number
              title: Absolute humidity
              x-symbol: H_a
              x-unit: g/kg
              nullable: true
            dew_point_k:
              maximum: 330
              minimum: 200
              type: number
              title: Dew point
              x-symbol: T_dew
              x-unit: K
              nullable: true
          type: object
          nullable: true
          description: Intake air
        analysers:
          items:
            additionalProperties: false
            description: One analyser's check before and after the test, all in the
              analyser's own unit.
            properties:
              gas:
                enum:
                - CO
                - CO2
                - HC
                - NOx
                - CH4
                - NMHC
                - O2
                title: Gas
                type: string
              full_scale:
                exclusiveMinimum: true
                maximum: 10000000
                title: Full scale
                type: number
                x-symbol: FS
                minimum: 0
              span_gas:
                exclusiveMinimum: true
                maximum: 10000000
                title: Span gas
                type: number
                x-symbol: c_span
                minimum: 0
              zero_before:
                maximum: 10000000.0
                minimum: -1000000.0
                title: Zero before
                type: number
                x-symbol: z_before
              zero_after:
                maximum: 10000000.0
                minimum: -1000000.0
                title: Zero after
                type: number
                x-symbol: z_after
              span_before:
                maximum: 10000000.0
                minimum: -1000000.0
                title: Span before
                type: number
                x-symbol: s_before
              span_after:
                maximum: 10000000.0
                minimum: -1000000.0
                title: Span after
                type: number
                x-symbol: s_after
            type: object
            required:
            - gas
            - full_scale
            - span_gas
            - zero_before
            - zero_after
            - span_before
            - span_after
          maxItems: 50
          type: array
          title: Analyser checks
          nullable: true
        installation:
          additionalProperties: false
          properties:
            intake_restriction_kpa:
              maximum: 100
              minimum: 0
              type: number
              title: Intake restriction
              x-unit: kPa
              nullable: true
            back_pressure_kpa:
              maximum: 200
              minimum: 0
              type: number
              title: Exhaust back pressure
              x-unit: kPa
              nullable: true
            exhaust_volume_l:
              exclusiveMinimum: true
              maximum: 10000000
              type: number
              title: Exhaust system volume
              x-unit: l
              nullable: true
              minimum: 0
            charge_air_temp_k:
              maximum: 600
              minimum: 200
              type: number
              title: Charge air temperature at maximum power
              x-unit: K
              nullable: true
            cooling_medium_temp_k:
              maximum: 450
              minimum: 200
              type: number
              title: Charge air cooling medium temperature
              x-unit: K
              nullable: true
            charge_air_drop_kpa:
              maximum: 200
              minimum: 0
              type: number
              title: Pressure drop across the charge air cooler
              x-unit: kPa
              nullable: true
            max_charge_air_drop_kpa:
              exclusiveMinimum: true
              maximum: 200
              type: number
              title: Declared upper limit of that drop
              x-unit: kPa
              nullable: true
              minimum: 0
            lubricant:
              maxLength: 500
              type: string
              title: Lubricating oil
              nullable: true
            sampling_position:
              enum:
              - before_aftertreatment
              - after_aftertreatment
              type: string
              title: Sampling position
              x-choices:
                after_aftertreatment: After the after-treatment
                before_aftertreatment: Before the after-treatment
              nullable: true
          type: object
          nullable: true
          description: Engine installation
        sampling_system:
          additionalProperties: false
          properties:
            analyser_warm_up_h:
              maximum: 10000000
              minimum: 0
              type: number
              title: Analyser warm-up time
              x-unit: h
              nullable: true
            hfid_temp_k:
              maximum: 700
              minimum: 200
              type: number
              description: The reading furthest from the set point.
              title: HC analyser gas temperature
              x-unit: K
              nullable: true
            nox_converter_temp_k:
              maximum: 1200
              minimum: 200
              type: number
              title: Heated NOx converter temperature
              x-unit: K
              nullable: true
            probe_temp_k:
              maximum: 1500
              minimum: 200
              type: number
              title: Lowest exhaust temperature at the gas probe
              x-unit: K
              nullable: true
            probe_to_exit_m:
              maximum: 100
              minimum: 0
              type: number
              title: Distance from gas probe to exhaust exit
              x-unit: m
              nullable: true
            pipe_diameter_m:
              exclusiveMinimum: true
              maximum: 2
              type: number
              title: Exhaust pipe diameter
              x-unit: m
              nullable: true
              minimum: 0
            dilution_air_temp_k:
              maximum: 450
              minimum: 200
              type: number
              description: The reading furthest from the set point.
              title: Dilution air temperature
              x-unit: K
              nullable: true
            residence_s:
              exclusiveMinimum: true
              maximum: 600
              type: number
              title: Residence time from dilution to the filter
              x-unit: s
              nullable: true
              minimum: 0
            secondary_residence_s:
              exclusiveMinimum: true
              maximum: 600
              type: number
              title: Residence time in the secondary dilution
              x-unit: s
              nullable: true
              minimum: 0
            tunnel_pressure_kpa:
              maximum: 50
              minimum: -50
              type: number
              description: The reading furthest from the set point.
              title: Tunnel pressure at the exhaust inlet, less atmospheric
              x-unit: kPa
              nullable: true
            reynolds_number:
              exclusiveMinimum: true
              maximum: 100000000.0
              type: number
              title: Reynolds number in the tunnel
              nullable: true
              minimum: 0
            ammonia_line_temp_k:
              maximum: 700
              minimum: 200
              type: number
              description: The reading furthest from the set point.
              title: Ammonia sample path temperature
              x-unit: K
              nullable: true
          type: object
          nullable: true
          description: Sampling system
        dilution_air:
          additionalProperties: false
          properties:
            filtered:
              type: boolean
              title: Dilution air is filtered
              nullable: true
            co2_before_ppm:
              maximum: 1000000
              minimum: -100
              type: number
              title: Dilution air CO₂ before the test
              x-unit: ppm
              nullable: true
            co2_after_ppm:
              maximum: 1000000
              minimum: -100
              type: number
              title: Dilution air CO₂ after the test
              x-unit: ppm
              nullable: true
            nox_before_ppm:
              maximum: 1000000
              minimum: -100
              type: number
              title: Dilution air NOx before the test
              x-unit: ppm
              nullable: true
            nox_after_ppm:
              maximum: 1000000
              minimum: -100
              type: number
              title: Dilution air NOx after the test
              x-unit: ppm
              nullable: true
          type: object
          nullable: true
          description: Dilution air
        sample_filter:
          additionalProperties: false
          properties:
            diameter_mm:
              exclusiveMinimum: true
              maximum: 500
              type: number
              title: Filter diameter
              x-unit: mm
              nullable: true
              minimum: 0
            stain_diameter_mm:
              exclusiveMinimum: true
              maximum: 500
              type: number
              title: Stain diameter
              x-unit: mm
              nullable: true
              minimum: 0
            efficiency_pct:
              maximum: 100
              minimum: 0
              type: number
              title: Collection efficiency at 0.3 µm
              x-unit: '%'
              nullable: true
            face_velocity_cm_s:
              exclusiveMinimum: true
              maximum: 1000
              type: number
              title: Filter face velocity
              x-unit: cm/s
              nullable: true
              minimum: 0
            pressure_drop_rise_kpa:
              maximum: 120
              minimum: -5
              type: number
              title: Rise in pressure drop
              x-unit: kPa
              nullable: true
            backup_distance_mm:
              exclusiveMinimum: true
              maximum: 10000000
              type: number
              title: Distance to the back-up filter
              x-unit: mm
              nullable: true
              minimum: 0
          type: object
          nullable: true
          description: Sample filter
        weighing:
          additionalProperties: false
          properties:
            conditioning_before_h:
              maximum: 10000000
              minimum: 0
              type: number
              title: Conditioning before the tare weighing
              x-unit: h
              nullable: true
            out_of_chamber_h:
              maximum: 10000000
              minimum: 0
              type: number
              title: Time from weighing chamber to use
              x-unit: h
              nullable: true
            sealed_holder:
              type: boolean
              title: Filter kept in a sealed holder
              nullable: true
            return_h:
              maximum: 10000000
              minimum: 0
              type: number
              title: Time from test to weighing chamber
              x-unit: h
              nullable: true
            conditioning_after_h:
              maximum: 10000000
              minimum: 0
              type: number
              title: Conditioning before the gross weighing
              x-unit: h
              nullable: true
            chamber_temp_k:
              maximum: 450
              minimum: 200
              type: number
              description: The reading furthest from the set point.
              title: Chamber temperature
              x-unit: K
              nullable: true
            chamber_dew_point_k:
              maximum: 450
              minimum: 200
              type: number
              description: The reading furthest from the set point.
              title: Chamber dew point
              x-unit: K
              nullable: true
            chamber_rel_humidity_pct:
              maximum: 100
              minimum: 0
              type: number
              description: The reading furthest from the set point.
              title: Chamber relative humidity
              x-unit: '%'
              nullable: true
            disturbance_min:
              maximum: 10000000
              minimum: 0
              type: number
              title: Time outside the chamber's conditions
              x-unit: min
              nullable: true
            balance_precision_ug:
              exclusiveMinimum: true
              maximum: 10000000
              type: number
              title: Balance precision
              x-unit: µg
              nullable: true
              minimum: 0
            balance_resolution_ug:
              exclusiveMinimum: true
              maximum: 10000000
              type: number
              title: Balance resolution
              x-unit: µg
              nullable: true
              minimum: 0
            balance_span_h:
              maximum: 10000000
              minimum: 0
              type: number
              title: Time from the balance's zero and span to the weighing
              x-unit: h
              nullable: true
            reference_filters:
              maximum: 100
              minimum: 0
              type: integer
              title: Number of reference filters
              nullable: true
            reference_pairs:
              type: boolean
              title: Reference filters weighed as pairs
              nullable: true
            reference_delay_h:
              maximum: 10000000
              minimum: 0
              type: number
              title: Time between reference and sample weighing
              x-unit: h
              nullable: true
            reference_change_mg:
              maximum: 100
              minimum: -100
              type: number
              title: Change in the reference filters' mean weight
              x-unit: mg
              nullable: true
          type: object
          nullable: true
          description: Filter conditioning and weighing
        instruments:
          items:
            additionalProperties: false
            properties:
              name:
                maxLength: 500
                title: Instrument
                type: string
              kind:
                maxLength: 500
                title: Kind of instrument
                type: string
              calibrated_on:
                format: date
                type: string
                title: Calibrated on
                nullable: true
              valid_until:
                format: date
                type: string
                title: Calibration valid until
                nullable: true
              passed:
                type: boolean
                title: Calibration passed
                nullable: true
              check:
                maxLength: 500
                type: string
                description: When an instrument has a row for each of its checks.
                title: Check
                nullable: true
              clause:
                maxLength: 500
                type: string
                title: Paragraph
                nullable: true
              no_expiry:
                type: boolean
                title: Holds until a repair
                nullable: true
              fault:
                maxLength: 500
                type: string
                title: Why it is out of calibration
                nullable: true
            type: object
            description: Instrument
            required:
            - name
            - kind
          maxItems: 500
          type: array
          title: Instruments
          nullable: true
        regeneration:
          additionalProperties: false
          description: The factors, or the tests that they follow from.
          properties:
            kind:
              enum:
              - additive
              - multiplicative
              title: Kind of regeneration factors
              type: string
              x-choices:
                additive: Additive, in the limit's unit
                multiplicative: Multiplicative
            factors:
              additionalProperties: false
              properties:
                CO:
                  maximum: 1000
                  minimum: -1000
                  type: number
                  title: CO
                  x-symbol: CO
                  nullable: true
                HC:
                  maximum: 1000
                  minimum: -1000
                  type: number
                  title: HC
                  x-symbol: HC
                  nullable: true
                NOx:
                  maximum: 1000
                  minimum: -1000
                  type: number
                  title: NOx
                  x-symbol: NOx
                  nullable: true
                PT:
                  maximum: 1000
                  minimum: -1000
                  type: number
                  title: PT
                  x-symbol: PT
                  nullable: true
                PN:
                  maximum: 1.0e+17
                  minimum: -1.0e+17
                  type: number
                  title: PN
                  x-symbol: PN
                  nullable: true
              type: object
              description: Downward ones are negative, or under 1.
              nullable: true
            without:
              additionalProperties: false
              properties:
                CO:
                  maximum: 1000
                  minimum: -1000
                  type: number
                  title: CO
                  x-symbol: CO
                  nullable: true
                HC:
                  maximum: 1000
                  minimum: -1000
                  type: number
                  title: HC
                  x-symbol: HC
                  nullable: true
                NOx:
                  maximum: 1000
                  minimum: -1000
                  type: number
                  title: NOx
                  x-symbol: NOx
                  nullable: true
                PT:
                  maximum: 1000
                  minimum: -1000
                  type: number
                  title: PT
                  x-symbol: PT
                  nullable: true
                PN:
                  maximum: 1.0e+17
                  minimum: -1.0e+17
                  type: number
                  title: PN
                  x-symbol: PN
                  nullable: true
              type: object
              nullable: true
              description: Mean results without regeneration
            with:
              additionalProperties: false
              properties:
                CO:
                  maximum: 1000
                  minimum: -1000
                  type: number
                  title: CO
                  x-symbol: CO
                  nullable: true
                HC:
                  maximum: 1000
                  minimum: -1000
                  type: number
                  title: HC
                  x-symbol: HC
                  nullable: true
                NOx:
                  maximum: 1000
                  minimum: -1000
                  type: number
                  title: NOx
                  x-symbol: NOx
                  nullable: true
                PT:
                  maximum: 1000
                  minimum: -1000
                  type: number
                  title: PT
                  x-symbol: PT
                  nullable: true
                PN:
                  maximum: 1.0e+17
                  minimum: -1.0e+17
                  type: number
                  title: PN
                  x-symbol: PN
                  nullable: true
              type: object
              nullable: true
              description: Mean results with regeneration
            tests_without:
              exclusiveMinimum: true
              maximum: 10000000
              type: number
              title: Tests between two regenerations
              x-symbol: n
              nullable: true
              minimum: 0
            tests_with:
              exclusiveMinimum: true
              maximum: 10000000
              type: number
              title: Tests with regeneration
              x-symbol: n_r
              nullable: true
              minimum: 0
            occurred:
              default: false
              title: Regeneration occurred in this test
              type: boolean
          type: object
          nullable: true
          required:
          - kind
        control_points:
          items:
            additionalProperties: false
            properties:
              intake_temp_k:
                maximum: 373
                minimum: 200
                type: number
                title: Intake air temperature
                x-symbol: T_a
                x-unit: K
                nullable: true
              baro_kpa:
                maximum: 120
                minimum: 45
                type: number
                title: Barometric pressure
                x-symbol: p_B
                x-unit: kPa
                nullable: true
              rel_humidity_pct:
                maximum: 100
                minimum: 0
                type: number
                title: Relative humidity
                x-symbol: R_a
                x-unit: '%'
                nullable: true
              sat_pressure_kpa:
                exclusiveMinimum: true
                maximum: 102
                type: number
                description: Calculated from the temperature when left out.
                title: Saturation vapour pressure
                x-symbol: p_a
                x-unit: kPa
                nullable: true
                minimum: 0
              humidity_g_kg:
                maximum: 100
                minimum: 0
                type: number
                title: Absolute humidity
                x-symbol: H_a
                x-unit: g/kg
                nullable: true
              dew_point_k:
                maximum: 330
                minimum: 200
                type: number
                title: Dew point
                x-symbol: T_dew
                x-unit: K
                nullable: true
              speed_rpm:
                exclusiveMinimum: true
                maximum: 20000
                type: number
                title: Speed
                x-symbol: n
                x-unit: min⁻¹
                nullable: true
                minimum: 0
              torque_nm:
                maximum: 100000
                minimum: -1000
                type: number
                title: Torque
                x-symbol: M
                x-unit: N·m
                nullable: true
              power_kw:
                maximum: 20000
                minimum: -100
                type: number
                description: Used in place of speed × torque.
                title: Power
                x-symbol: P_m
                x-unit: kW
                nullable: true
              aux_power_kw:
                maximum: 1000
                minimum: -1000
                type: number
                title: Power of auxiliaries
                x-symbol: P_aux
                x-unit: kW
                nullable: true
              fuel_kg_h:
                maximum: 10000
                minimum: 0
                type: number
                title: Fuel flow
                x-symbol: G_FUEL
                x-unit: kg/h
                nullable: true
              air_kg_h:
                exclusiveMinimum: true
                maximum: 10000000
                type: number
                title: Intake air flow, wet
                x-symbol: G_AIRW
                x-unit: kg/h
                nullable: true
                minimum: 0
              air_dry_m3_h:
                exclusiveMinimum: true
                maximum: 10000000
                type: number
                title: Intake air flow, dry
                x-symbol: V_AIRD
                x-unit: m³/h
                nullable: true
                minimum: 0
              exhaust_kg_h:
                exclusiveMinimum: true
                maximum: 10000000
                type: number
                title: Exhaust flow, wet
                x-symbol: G_EXHW
                x-unit: kg/h
                nullable: true
                minimum: 0
              co_ppm:
                maximum: 1000000
                minimum: -100
                type: number
                title: CO
                x-symbol: CO
                x-unit: ppm
                nullable: true
              hc_ppm:
                maximum: 1000000
                minimum: -100
                type: number
                title: HC
                x-symbol: HC
                x-unit: ppm C1
                nullable: true
              nox_ppm:
                maximum: 1000000
                minimum: -100
                type: number
                title: NOx
                x-symbol: NOx
                x-unit: ppm
                nullable: true
              co2_pct:
                maximum: 25
                minimum: -0.1
                type: number
                title: CO₂
                x-symbol: CO2
                x-unit: '%'
                nullable: true
              total_kg_h:
                exclusiveMinimum: true
                maximum: 10000000
                type: number
                title: Diluted exhaust flow
                x-symbol: G_TOTW
                x-unit: kg/h
                nullable: true
                minimum: 0
              total_m3_h:
                exclusiveMinimum: true
                maximum: 10000000
                type: number
                title: Diluted exhaust flow
                x-symbol: V_TOTW
                x-unit: m³/h
                nullable: true
                minimum: 0
              dilution_humidity_g_kg:
                maximum: 100
                minimum: 0
                type: number
                title: Dilution air humidity
                x-symbol: H_d
                x-unit: g/kg
                nullable: true
              charge_air_temp_k:
                maximum: 600
                minimum: 200
                type: number
                title: Charge air temperature
                x-symbol: T_SC
                x-unit: K
                nullable: true
              fuel_temp_k:
                maximum: 450
                minimum: 200
                type: number
                title: Fuel temperature
                x-symbol: T_FUEL
                x-unit: K
                nullable: true
              start_s:
                maximum: 10000000000.0
                minimum: -10000000000.0
                type: number
                title: Start time
                x-unit: s
                nullable: true
              duration_s:
                exclusiveMinimum: true
                maximum: 10000000
                type: number
                title: Mode length
                x-symbol: t
                x-unit: s
                nullable: true
                minimum: 0
              speed_min_rpm:
                maximum: 20000
                minimum: 0
                type: number
                title: Lowest speed while measuring
                x-symbol: n_min
                x-unit: min⁻¹
                nullable: true
              speed_max_rpm:
                exclusiveMinimum: true
                maximum: 20000
                type: number
                title: Highest speed while measuring
                x-symbol: n_max
                x-unit: min⁻¹
                nullable: true
                minimum: 0
              torque_min_nm:
                maximum: 100000
                minimum: -1000
                type: number
                title: Lowest torque while measuring
                x-symbol: M_low
                x-unit: N·m
                nullable: true
              torque_max_nm:
                maximum: 100000
                minimum: -1000
                type: number
                title: Highest torque while measuring
                x-symbol: M_high
                x-unit: N·m
                nullable: true
              filter_mg:
                maximum: 1000
                minimum: -1
                type: number
                title: Particulate mass, corrected for buoyancy
                x-symbol: m_f
                x-unit: mg
                nullable: true
              tare_mg:
                exclusiveMinimum: true
                maximum: 10000000
                type: number
                title: Filter tare
                x-symbol: m_tare
                x-unit: mg
                nullable: true
                minimum: 0
              gross_mg:
                exclusiveMinimum: true
                maximum: 10000000
                type: number
                title: Filter gross
                x-symbol: m_gross
                x-unit: mg
                nullable: true
                minimum: 0
              dilution_air_kg_h:
                maximum: 10000000
                minimum: 0
                type: number
                title: Dilution air flow
                x-symbol: q_mdw
                x-unit: kg/h
                nullable: true
              dilute_co2_pct:
                exclusiveMinimum: true
                maximum: 25
                type: number
                title: CO₂ in diluted exhaust, wet
                x-symbol: CO2_D
                x-unit: '%'
                nullable: true
                minimum: 0
              sample_kg:
                exclusiveMinimum: true
                maximum: 10000000
                type: number
                title: Sample through the filter
                x-symbol: m_set
                x-unit: kg
                nullable: true
                minimum: 0
              secondary_air_kg:
                maximum: 10000000
                minimum: 0
                type: number
                title: Secondary dilution air
                x-symbol: m_ssd
                x-unit: kg
                nullable: true
              sampling_s:
                exclusiveMinimum: true
                maximum: 10000000
                type: number
                title: Sampling time
                x-symbol: t_SAM
                x-unit: s
                nullable: true
                minimum: 0
              filter_temp_k:
                maximum: 1000
                minimum: 200
                type: number
                title: Filter temperature
                x-symbol: T_f
                x-unit: K
                nullable: true
              particles_per_cm3:
                maximum: 1000000000.0
                minimum: 0
                type: number
                title: Particle concentration
                x-symbol: c_s
                x-unit: cm⁻³
                nullable: true
              nh3_ppm:
                maximum: 1000000
                minimum: -100
                type: number
                title: NH₃
                x-symbol: NH3
                x-unit: ppm
                nullable: true
            type: object
            description: ControlPoint
          maxItems: 10
          type: array
          title: Control points
          nullable: true
        control_point_seed:
          exclusiveMaximum: true
          minimum: 0
          type: integer
          title: Seed of the control points' draw
          nullable: true
          maximum: 9007199254740992
        log:
          maxLength: 500
          type: string
          description: The name of the table that the test bed recorded.
          title: Log file
          nullable: true
        log_map:
          maxLength: 500
          type: string
          description: Tells the log's columns and their units.
          title: Channel map file
          nullable: true
        further_logs:
          items:
            additionalProperties: false
            description: A file with more columns of the same run, at a rate and on
              a clock of its own.
            properties:
              log:
                maxLength: 500
                title: Further log file
                type: string
              log_map:
                maxLength: 500
                type: string
                title: Channel map file
                nullable: true
              offset_s:
                description: Added to the file's time to give the run's.
                maximum: 10000000000.0
                minimum: -10000000000.0
                title: Time offset
                type: number
                x-unit: s
            type: object
            required:
            - log
            - offset_s
          maxItems: 5
          type: array
          title: Further log files
          nullable: true
        shift_s:
          default: 0.0
          maximum: 3600
          minimum: -3600
          title: Data shift
          type: number
          x-symbol: t_shift
          x-unit: s
        point_deletions:
          default: false
          title: Delete the permitted points from the regressions
          type: boolean
        gas:
          additionalProperties: false
          properties:
            sampling:
              enum:
              - raw
              - dilute
              title: Gas sampling
              type: string
              x-choices:
                dilute: Full-flow tunnel
                raw: Raw exhaust
            exhaust_flow:
              enum:
              - air_fuel
              - direct
              - carbon_balance
              - air_lambda
              type: string
              description: With dilute gases it serves only to check the dilution
                ratio.
              title: Exhaust flow
              x-choices:
                air_fuel: Air and fuel mass flow
                air_lambda: Air flow and excess air ratio
                carbon_balance: Carbon balance
                direct: Measured directly
              nullable: true
            dry:
              items:
                enum:
                - CO
                - CO2
                - HC
                - NOx
                type: string
              maxItems: 10
              title: Gases measured dry
              type: array
              x-choices:
                CO2: CO₂
            dry_to_wet:
              default: fuel_air
              enum:
              - fuel_air
              - co2
              title: Dry-to-wet correction
              type: string
              x-choices:
                co2: From CO and CO₂
                fuel_air: From fuel and air flow
            background:
              additionalProperties: false
              description: In the dilution air, each on the basis on which its gas
                is measured.
              properties:
                co_ppm:
                  maximum: 1000000
                  minimum: -100
                  title: Background CO
                  type: number
                  x-symbol: CO_d
                  x-unit: ppm
                hc_ppm:
                  maximum: 1000000
                  minimum: -100
                  title: Background HC
                  type: number
                  x-symbol: HC_d
                  x-unit: ppm C1
                nox_ppm:
                  maximum: 1000000
                  minimum: -100
                  title: Background NOx
                  type: number
                  x-symbol: NOx_d
                  x-unit: ppm
                co2_pct:
                  maximum: 25
                  minimum: -0.1
                  type: number
                  title: Background CO₂
                  x-symbol: CO2_d
                  x-unit: '%'
                  nullable: true
              type: object
              nullable: true
              required:
              - co_ppm
              - hc_ppm
              - nox_ppm
            dilution_humidity_g_kg:
              maximum: 100
              minimum: 0
              type: number
              description: That of the intake air when left out.
              title: Dilution air humidity
              x-symbol: H_d
              x-unit: g/kg
              nullable: true
            average:
              additionalProperties: false
              properties:
                co_ppm:
                  maximum: 1000000
                  minimum: -100
                  type: number
                  description: Leave out when the log has this column.
                  title: CO
                  x-symbol: CO_e
                  x-unit: ppm
                  nullable: true
                co2_pct:
                  maximum: 25
                  minimum: -0.1
                  type: number
                  description: Leave out when the log has this column.
                  title: CO₂
                  x-symbol: CO2_e
                  x-unit: '%'
                  nullable: true
                hc_ppm:
                  maximum: 1000000
                  minimum: -100
                  type: number
                  description: Leave out when the log has this column.
                  title: HC
                  x-symbol: HC_e
                  x-unit: ppm C1
                  nullable: true
                nox_ppm:
                  maximum: 1000000
                  minimum: -100
                  type: number
                  description: Leave out when the log has this column.
                  title: NOx
                  x-symbol: NOx_e
                  x-unit: ppm
                  nullable: true
                nh3_ppm:
                  maximum: 1000000
                  minimum: -100
                  type: number
                  description: Leave out when the log has this column.
                  title: NH₃
                  x-symbol: NH3
                  x-unit: ppm
                  nullable: true
              type: object
              nullable: true
              description: Bag or integrated concentrations
            delays_s:
              additionalProperties: false
              description: How long after the engine's speed and torque each signal
                reaches the log.
              properties:
                co:
                  maximum: 600
                  minimum: 0
                  type: number
                  title: Delay of the CO signal
                  x-symbol: t_d
                  x-unit: s
                  nullable: true
                co2:
                  maximum: 600
                  minimum: 0
                  type: number
                  title: Delay of the CO₂ signal
                  x-symbol: t_d
                  x-unit: s
                  nullable: true
                hc:
                  maximum: 600
                  minimum: 0
                  type: number
                  title: Delay of the HC signal
                  x-symbol: t_d
                  x-unit: s
                  nullable: true
                nox:
                  maximum: 600
                  minimum: 0
                  type: number
                  title: Delay of the NOx signal
                  x-symbol: t_d
                  x-unit: s
                  nullable: true
                nh3:
                  maximum: 600
                  minimum: 0
                  type: number
                  title: Delay of the NH₃ signal
                  x-symbol: t_d
                  x-unit: s
                  nullable: true
                particles:
                  maximum: 600
                  minimum: 0
                  type: number
                  title: Delay of the particle counter signal
                  x-symbol: t_d
                  x-unit: s
                  nullable: true
                exhaust:
                  maximum: 600
                  minimum: 0
                  type: number
                  title: Delay of the exhaust flow signal
                  x-symbol: t_d
                  x-unit: s
                  nullable: true
                air:
                  maximum: 600
                  minimum: 0
                  type: number
                  title: Delay of the air flow signal
                  x-symbol: t_d
                  x-unit: s
                  nullable: true
                fuel:
                  maximum: 600
                  minimum: 0
                  type: number
                  title: Delay of the fuel flow signal
                  x-symbol: t_d
                  x-unit: s
                  nullable: true
                tunnel:
                  maximum: 600
                  minimum: 0
                  type: number
                  title: Delay of the tunnel flow signal
                  x-symbol: t_d
                  x-unit: s
                  nullable: true
              type: object
              nullable: true
          type: object
          description: Gaseous emissions
          required:
          - sampling
          - dry
        cvs:
          additionalProperties: false
          properties:
            kind:
              enum:
              - pdp
              - cfv
              - compensated
              title: Dilution system
              type: string
              x-choices:
                cfv: Critical flow venturi with heat exchanger
                compensated: Flow compensation
                pdp: Displacement pump with heat exchanger
            v0_m3_rev:
              exclusiveMinimum: true
              maximum: 100
              type: number
              title: Pump volume per revolution
              x-symbol: V_0
              x-unit: m³
              nullable: true
              minimum: 0
            revolutions:
              exclusiveMinimum: true
              maximum: 10000000
              type: number
              title: Pump revolutions
              x-symbol: N_P
              nullable: true
              minimum: 0
            depression_kpa:
              maximum: 40
              minimum: -5
              type: number
              title: Depression at the pump inlet
              x-symbol: p_1
              x-unit: kPa
              nullable: true
            kv:
              exclusiveMinimum: true
              maximum: 1000
              type: number
              title: Venturi calibration coefficient
              x-symbol: K_v
              nullable: true
              minimum: 0
            pressure_kpa:
              maximum: 150
              minimum: 20
              type: number
              title: Pressure at the venturi inlet
              x-symbol: p_A
              x-unit: kPa
              nullable: true
            temp_k:
              maximum: 900
              minimum: 200
              type: number
              title: Mean inlet temperature
              x-symbol: T
              x-unit: K
              nullable: true
            duration_s:
              exclusiveMinimum: true
              maximum: 10000
              type: number
              title: Cycle time
              x-symbol: t
              x-unit: s
              nullable: true
              minimum: 0
            temp_deviation_k:
              maximum: 500
              minimum: -500
              type: number
              title: Greatest deviation from the mean inlet temperature
              x-unit: K
              nullable: true
            gas_sample_kg:
              maximum: 10000000
              minimum: 0
              type: number
              title: Drawn off for the gas analysers
              x-symbol: M_GAS
              x-unit: kg
              nullable: true
            sample_returned:
              default: false
              title: Samples are returned ahead of the flow meter
              type: boolean
          type: object
          nullable: true
          description: Full-flow dilution
          required:
          - kind
        particulates:
          additionalProperties: false
          properties:
            filter_mg:
              maximum: 1000
              minimum: -1
              type: number
              title: Particulate mass, corrected for buoyancy
              x-symbol: m_f
              x-unit: mg
              nullable: true
            tare_mg:
              exclusiveMinimum: true
              maximum: 10000000
              type: number
              title: Filter tare
              x-symbol: m_tare
              x-unit: mg
              nullable: true
              minimum: 0
            gross_mg:
              exclusiveMinimum: true
              maximum: 10000000
              type: number
              title: Filter gross
              x-symbol: m_gross
              x-unit: mg
              nullable: true
              minimum: 0
            dilution:
              enum:
              - full_flow
              - flow
              - sample_ratio
              title: Dilution system
              type: string
              x-choices:
                flow: Partial flow, by dilution ratio
                full_flow: Full flow
                sample_ratio: Partial flow, by sample ratio
            sample_kg:
              exclusiveMinimum: true
              maximum: 10000000
              title: Mass through the filter
              type: number
              x-symbol: m_set
              x-unit: kg
              minimum: 0
            secondary_air_kg:
              maximum: 10000000
              minimum: 0
              type: number
              title: Secondary dilution air
              x-symbol: m_ssd
              x-unit: kg
              nullable: true
            filter_temp_k:
              maximum: 900
              minimum: 200
              type: number
              description: The reading furthest from the set point.
              title: Filter temperature
              x-unit: K
              nullable: true
            buoyancy:
              additionalProperties: false
              properties:
                filter_density_kg_m3:
                  maximum: 5000
                  minimum: 100
                  title: Density of the filter
                  type: number
                  x-symbol: ρ_f
                  x-unit: kg/m³
                weight_density_kg_m3:
                  maximum: 25000
                  minimum: 1000
                  title: Density of the calibration weight
                  type: number
                  x-symbol: ρ_w
                  x-unit: kg/m³
                tare_kpa:
                  maximum: 120
                  minimum: 45
                  title: Pressure at the tare weighing
                  type: number
                  x-symbol: p_tare
                  x-unit: kPa
                gross_kpa:
                  maximum: 120
                  minimum: 45
                  title: Pressure at the gross weighing
                  type: number
                  x-symbol: p_gross
                  x-unit: kPa
              type: object
              description: Needed with tare and gross.
              nullable: true
              required:
              - filter_density_kg_m3
              - weight_density_kg_m3
              - tare_kpa
              - gross_kpa
            background:
              items:
                additionalProperties: false
                properties:
                  filter_mg:
                    maximum: 1000
                    minimum: -1
                    title: Background particulate mass
                    type: number
                    x-symbol: M_d
                    x-unit: mg
                  sample_kg:
                    exclusiveMinimum: true
                    maximum: 10000000
                    type: number
                    title: Dilution air through the filter
                    x-symbol: M_DIL
                    x-unit: kg
                    nullable: true
                    minimum: 0
                  sample_m3:
                    exclusiveMinimum: true
                    maximum: 10000000
                    type: number
                    title: Dilution air through the filter
                    x-symbol: V_DIL
                    x-unit: m³
                    nullable: true
                    minimum: 0
                type: object
                description: ParticulateBackground
                required:
                - filter_mg
              maxItems: 50
              type: array
              title: Particulate background
              nullable: true
          type: object
          description: Particulates
          required:
          - dilution
          - sample_kg
        particles:
          additionalProperties: false
          properties:
            reduction_factor:
              maximum: 1000000.0
              minimum: 1
              title: Particle reduction factor
              type: number
              x-symbol: f_r
            calibration_factor:
              default: 1.0
              exclusiveMinimum: true
              maximum: 10
              title: Calibration factor of the counter
              type: number
              x-symbol: k
              minimum: 0
            mean_per_cm3:
              maximum: 1000000000.0
              minimum: 0
              type: number
              description: Leave out when the log has this column.
              title: Mean particle concentration
              x-symbol: c_s
              x-unit: cm⁻³
              nullable: true
          type: object
          nullable: true
          description: Particle number
          required:
          - reduction_factor
      type: object
      description: The record of a Stage V ramped cycle. Its log goes to `tests/{id}/log/`.
      required:
      - format
      - gas
      - particulates
    ReadingsRequest:
      type: object
      properties:
        readings:
          type: object
          additionalProperties:
            type: string
            maxLength: 100
          description: 'By row: the number in a spelling that its law reads, or `none`
            for one outside the sequence.'
      required:
      - readings
    Recipients:
      type: object
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/Dispatch'
        next:
          type: string
          format: uri
          nullable: true
      required:
      - next
      - results
    RecordVersion:
      type: object
      properties:
        number:
          type: integer
          readOnly: true
        author_name:
          type: string
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
        reason:
          type: string
          readOnly: true
        record:
          $ref: '#/components/schemas/TestRecord'
        result:
          type: object
          required:
          - verdict
          - measured
          - final
          - limits
          - checks
          - details
          properties:
            verdict:
              type: string
              enum:
              - pass
              - fail
              - invalid
            edition:
              type: string
            calculator_version:
              type: string
            measured:
              type: object
              additionalProperties:
                type: number
            final:
              type: object
              additionalProperties:
                type: number
            limits:
              type: object
              additionalProperties:
                type: number
            units:
              type: object
              additionalProperties:
                type: string
            checks:
              type: array
              items:
                type: object
                required:
                - id
                - status
                - message
                - clause
                properties:
                  id:
                    type: string
                  title:
                    type: string
                  status:
                    type: string
                    enum:
                    - pass
                    - fail
                    - warning
                    - not_checked
                  message:
                    type: string
                  clause:
                    type: string
                  mode:
                    type: integer
                    nullable: true
                  kind:
                    type: string
                    enum:
                    - validity
                    - limit
                    - plausibility
                  rests_on:
                    type: array
                    items:
                      type: string
                    description: Ids in `tests/{id}/trace/`.
            details:
              type: object
              additionalProperties: {}
            unconfirmed:
              type: array
              items:
                type: string
            notes:
              type: array
              items:
                type: string
            unconfirmed_limits:
              type: array
              items:
                type: string
          nullable: true
        sources:
          type: array
          items:
            $ref: '#/components/schemas/SourceFile'
        origins:
          readOnly: true
          description: By place in the record, the file cell it came from.
        changes:
          readOnly: true
          description: The imported values that this version changed by hand.
      required:
      - author_name
      - changes
      - created_at
      - number
      - origins
      - reason
      - record
      - result
      - sources
    RegisterEntry:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        state:
          enum:
          - valid
          - withdrawn
          - discontinued
          type: string
          description: |-
            * `valid` - Valid
            * `withdrawn` - Withdrawn
            * `discontinued` - Production discontinued
          x-spec-enum-id: 5f5ebc930f2b549e
          readOnly: true
        number:
          type: string
          readOnly: true
        full_number:
          type: string
          readOnly: true
        extension:
          type: integer
          readOnly: true
        law:
          enum:
          - R96
          - 88/77/EEC
          type: string
          description: |-
            * `R96` - UN Regulation No. 96
            * `88/77/EEC` - Directive 88/77/EEC
          x-spec-enum-id: 5c9c8af676122baf
          readOnly: true
        edition:
          type: string
          readOnly: true
        band:
          type: string
          readOnly: true
          description: The level's name.
        authority:
          type: string
          format: uuid
          readOnly: true
        holder_name:
          type: string
          readOnly: true
        family_name:
          type: string
          readOnly: true
          description: Or the vehicle's make and type.
        engine_codes:
          type: array
          items:
            type: string
        granted_on:
          type: string
          format: date
          readOnly: true
        extended_on:
          type: string
          format: date
          readOnly: true
          nullable: true
        ended_on:
          type: string
          format: date
          readOnly: true
          nullable: true
        public_url:
          type: string
          readOnly: true
        short_number:
          type: string
          readOnly: true
          description: As the law reads `number`; empty if it cannot.
        ended_engine_codes:
          type: array
          items:
            type: string
      required:
      - authority
      - band
      - edition
      - ended_engine_codes
      - ended_on
      - engine_codes
      - extended_on
      - extension
      - family_name
      - full_number
      - granted_on
      - holder_name
      - id
      - law
      - number
      - public_url
      - short_number
      - state
    RegisterImport:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        state:
          enum:
          - dry_run
          - done
          type: string
          description: |-
            * `dry_run` - Dry run
            * `done` - Imported
          x-spec-enum-id: ffc411aa23f22f00
          readOnly: true
        file_name:
          type: string
        sha256:
          type: string
        imported:
          type: integer
          readOnly: true
          description: How many approvals it brought in.
        dry_run:
          allOf:
          - $ref: '#/components/schemas/Plan'
          nullable: true
          readOnly: true
          description: Null once imported.
      required:
      - dry_run
      - file_name
      - id
      - imported
      - sha256
      - state
    RegisterPage:
      type: object
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/RegisterEntry'
        next:
          type: string
          format: uri
          nullable: true
      required:
      - next
      - results
    RegisterUploadRequest:
      type: object
      properties:
        file:
          type: string
          format: binary
        date_order:
          enum:
          - ''
          - day_first
          - month_first
          type: string
          x-spec-enum-id: 024b0b85ad54089f
          default: ''
          description: |-
            For dates such as 01/02/2009.

            * `` - Tell from the file
            * `day_first` - Day first: 31/12/2009
            * `month_first` - Month first: 12/31/2009
        sheet:
          type: string
          default: ''
          description: Where several sheets list approvals.
          maxLength: 200
          example: ''
      required:
      - file
    RepairRequest:
      type: object
      description: 'A misspelt field is an error: left unread, it could drop an expiry
        date.'
      properties:
        date:
          type: string
          format: date
        description:
          type: string
          minLength: 1
          maxLength: 2000
        major:
          type: boolean
          description: It also ends the checks that have no interval.
      required:
      - date
      - description
    Retraction:
      type: object
      description: 'A misspelt field is an error: left unread, it could drop an expiry
        date.'
      properties:
        reason:
          type: string
          maxLength: 2000
      required:
      - reason
    RetractionRequest:
      type: object
      description: 'A misspelt field is an error: left unread, it could drop an expiry
        date.'
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 2000
      required:
      - reason
    RowFinding:
      type: object
      properties:
        attr:
          type: string
          description: '`rows.N.column`, N being the row in the spreadsheet.'
        detail:
          type: string
      required:
      - attr
      - detail
    SampleStatistic:
      type: object
      description: '`mean` to `value` are those of an agreed sample, and `engines`
        to `counts` those of a sequential one.'
      properties:
        mean:
          type: number
          format: double
        s:
          type: number
          format: double
        k:
          type: number
          format: double
        value:
          type: number
          format: double
          description: mean + k·s
        limit:
          type: number
          format: double
        engines:
          type: integer
          description: Those counted, up to this pollutant's decision.
        over_limit:
          type: integer
        pass_number:
          type: integer
          nullable: true
        fail_number:
          type: integer
          nullable: true
        decision:
          type: string
          description: '`open`, `pass` or `fail`.'
        counts:
          type: array
          items:
            type: integer
          description: After each engine.
      required:
      - limit
    SampledEngine:
      type: object
      properties:
        position:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
          description: 1 is the engine originally taken.
        serial_number:
          type: string
        name:
          type: string
          description: 'Of the required test: its cycle, and its speed if there are
            several.'
        test:
          type: string
          format: uuid
        is_counted:
          type: boolean
        final:
          type: object
          additionalProperties:
            type: number
            format: double
          nullable: true
          readOnly: true
          description: By pollutant, once the test is signed.
      required:
      - final
      - name
      - position
      - serial_number
      - test
    Sequence:
      type: object
      properties:
        law:
          enum:
          - R96
          - 88/77/EEC
          type: string
          description: |-
            * `R96` - UN Regulation No. 96
            * `88/77/EEC` - Directive 88/77/EEC
          x-spec-enum-id: 5c9c8af676122baf
        next:
          type: integer
          maximum: 9999999
          minimum: 1
          description: Without the series.
      required:
      - law
      - next
    Sequences:
      type: object
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/Sequence'
        next:
          type: string
          format: uri
          nullable: true
      required:
      - next
      - results
    Signature:
      type: object
      properties:
        signer_name:
          type: string
        signed_at:
          type: string
          format: date-time
        attestations:
          type: object
          additionalProperties:
            type: string
      required:
      - attestations
      - signed_at
      - signer_name
    SigningRequest:
      type: object
      properties:
        attest:
          type: object
          additionalProperties:
            type: string
            maxLength: 2000
          description: By check id, a reason for each check that is `not_checked`.
    SourceFile:
      type: object
      properties:
        name:
          type: string
          description: What the record and its origins call the file.
        sha256:
          type: string
        size:
          type: integer
      required:
      - name
      - sha256
      - size
    Standing:
      type: object
      properties:
        instrument:
          $ref: '#/components/schemas/Instrument'
        check:
          type: string
        full_scale:
          type: number
          format: double
          nullable: true
        editions:
          type: array
          items:
            enum:
            - R96/00
            - R96/00-S1
            - R96/02
            - 88/77/EEC
            - R49/04
            - 2016/1628
            type: string
            description: |-
              * `R96/00` - R96/00
              * `R96/00-S1` - R96/00-S1
              * `R96/02` - R96/02
              * `88/77/EEC` - 88/77/EEC
              * `R49/04` - R49/04
              * `2016/1628` - 2016/1628
            x-spec-enum-id: 074a7b30efe8ffa8
        state:
          enum:
          - valid
          - missing
          - failed
          - overdue
          - repaired
          type: string
          description: |-
            * `valid` - valid
            * `missing` - missing
            * `failed` - failed
            * `overdue` - overdue
            * `repaired` - repaired
          x-spec-enum-id: f6e2a478f83b91b8
        valid_until:
          type: string
          format: date
          nullable: true
        calibration:
          type: string
          format: uuid
          nullable: true
        fault:
          type: string
        clause:
          type: string
        only_for:
          type: string
          description: '`wet_nox` or `isokinetic` where only such a test lacks it;
            else empty.'
      required:
      - calibration
      - check
      - clause
      - editions
      - fault
      - full_scale
      - instrument
      - only_for
      - state
      - valid_until
    Standings:
      type: object
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/Standing'
        next:
          type: string
          format: uri
          nullable: true
      required:
      - next
      - results
    SteadyRecord:
      additionalProperties: false
      properties:
        format:
          title: Record format
          type: integer
          enum:
          - 1
        edition:
          title: Edition
          type: string
        level:
          type: string
          title: Power band or row
          nullable: true
        cycle:
          title: Cycle
          type: string
        purpose:
          default: approval
          enum:
          - approval
          - cop
          title: Purpose
          type: string
          x-choices:
            approval: Type approval
            cop: Conformity of production
        date:
          format: date
          type: string
          title: Date of the test
          nullable: true
        cell:
          maxLength: 500
          type: string
          title: Test cell
          nullable: true
        remarks:
          maxLength: 5000
          type: string
          title: Remarks
          nullable: true
        reading_notes:
          items:
            type: string
          type: array
          description: What the table reader left out or assumed. It is not typed.
          title: Notes on reading the files
          nullable: true
        engine:
          additionalProperties: false
          properties:
            net_power_kw:
              exclusiveMinimum: true
              maximum: 20000
              title: Net power
              type: number
              x-symbol: P_net
              x-unit: kW
              minimum: 0
            aspiration:
              enum:
              - natural
              - mechanical
              - turbo
              title: Aspiration
              type: string
              x-choices:
                mechanical: Mechanically supercharged
                natural: Naturally aspirated
                turbo: Turbocharged
            aftertreatment:
              default: false
              title: Exhaust after-treatment
              type: boolean
            fuel:
              default: diesel
              enum:
              - diesel
              - lpg
              - ng
              title: Engine fuel
              type: string
              x-choices:
                diesel: Diesel
                lpg: LPG
                ng: Natural gas
            rated_speed_rpm:
              exclusiveMinimum: true
              maximum: 20000
              type: number
              title: Rated speed
              x-symbol: n_rated
              x-unit: min⁻¹
              nullable: true
              minimum: 0
            max_torque_speed_rpm:
              exclusiveMinimum: true
              maximum: 20000
              type: number
              title: Speed of maximum torque
              x-symbol: n_Mmax
              x-unit: min⁻¹
              nullable: true
              minimum: 0
            idle_speed_rpm:
              exclusiveMinimum: true
              maximum: 20000
              type: number
              title: Idle speed
              x-symbol: n_idle
              x-unit: min⁻¹
              nullable: true
              minimum: 0
            idle_tolerance_rpm:
              maximum: 1000
              minimum: 0
              type: number
              title: Idle speed tolerance
              x-unit: min⁻¹
              nullable: true
            speeds_rpm:
              additionalProperties: false
              properties:
                A:
                  exclusiveMinimum: true
                  maximum: 20000
                  title: Speed A
                  type: number
                  x-symbol: n_A
                  x-unit: min⁻¹
                  minimum: 0
                B:
                  exclusiveMinimum: true
                  maximum: 20000
                  title: Speed B
                  type: number
                  x-symbol: n_B
                  x-unit: min⁻¹
                  minimum: 0
                C:
                  exclusiveMinimum: true
                  maximum: 20000
                  title: Speed C
                  type: number
                  x-symbol: n_C
                  x-unit: min⁻¹
                  minimum: 0
              type: object
              nullable: true
              description: Test speeds
              required:
              - A
              - B
              - C
            max_torque_nm:
              additionalProperties: false
              description: By test speed, as read on the dynamometer.
              properties:
                rated:
                  exclusiveMinimum: true
                  maximum: 100000
                  type: number
                  title: Maximum torque at rated speed
                  x-symbol: M_max
                  x-unit: N·m
                  nullable: true
                  minimum: 0
                intermediate:
                  exclusiveMinimum: true
                  maximum: 100000
                  type: number
                  title: Maximum torque at intermediate speed
                  x-symbol: M_max
                  x-unit: N·m
                  nullable: true
                  minimum: 0
                A:
                  exclusiveMinimum: true
                  maximum: 100000
                  type: number
                  title: Maximum torque at speed A
                  x-symbol: M_max
                  x-unit: N·m
                  nullable: true
                  minimum: 0
                B:
                  exclusiveMinimum: true
                  maximum: 100000
                  type: number
                  title: Maximum torque at speed B
                  x-symbol: M_max
                  x-unit: N·m
                  nullable: true
                  minimum: 0
                C:
                  exclusiveMinimum: true
                  maximum: 100000
                  type: number
                  title: Maximum torque at speed C
                  x-symbol: M_max
                  x-unit: N·m
                  nullable: true
                  minimum: 0
              type: object
              nullable: true
            aux_power_kw:
              additionalProperties: false
              description: Counts in every mode at that speed.
              properties:
                idle:
                  maximum: 1000
                  minimum: -1000
                  type: number
                  title: Power of auxiliaries at idle speed
                  x-symbol: P_aux
                  x-unit: kW
                  nullable: true
                intermediate:
                  maximum: 1000
                  minimum: -1000
                  type: number
                  title: Power of auxiliaries at intermediate speed
                  x-symbol: P_aux
                  x-unit: kW
                  nullable: true
                rated:
                  maximum: 1000
                  minimum: -1000
                  type: number
                  title: Power of auxiliaries at rated speed
                  x-symbol: P_aux
                  x-unit: kW
                  nullable: true
              type: object
              nullable: true
            cylinder_cm3:
              exclusiveMinimum: true
              maximum: 100000
              type: number
              title: Displacement of one cylinder
              x-unit: cm³
              nullable: true
              minimum: 0
            fuel_temp_range_k:
              items:
                maximum: 450
                minimum: 100
                type: number
              maxItems: 2
              minItems: 2
              type: array
              title: Declared fuel temperature range
              x-unit: K
              nullable: true
            max_intake_restriction_kpa:
              exclusiveMinimum: true
              maximum: 100
              type: number
              title: Declared upper limit of intake restriction
              x-unit: kPa
              nullable: true
              minimum: 0
            max_back_pressure_kpa:
              exclusiveMinimum: true
              maximum: 200
              type: number
              title: Declared upper limit of back pressure
              x-unit: kPa
              nullable: true
              minimum: 0
            exhaust_volume_l:
              exclusiveMinimum: true
              maximum: 10000000
              type: number
              title: Declared exhaust system volume
              x-unit: l
              nullable: true
              minimum: 0
            charge_air_cooled:
              type: boolean
              title: Charge air cooling
              nullable: true
            charge_air_temp_k:
              maximum: 600
              minimum: 200
              type: number
              title: Declared charge air temperature
              x-symbol: T_SCRef
              x-unit: K
              nullable: true
          type: object
          description: Engine
        deterioration:
          additionalProperties: false
          properties:
            kind:
              enum:
              - additive
              - multiplicative
              - assigned
              title: Kind of deterioration factors
              type: string
              x-choices:
                additive: Additive, in the limit's unit
                assigned: Assigned by the law
                multiplicative: Multiplicative
            CO:
              maximum: 100
              minimum: -100
              type: number
              title: Deterioration factor for CO
              x-symbol: DF_CO
              nullable: true
            HC:
              maximum: 100
              minimum: -100
              type: number
              title: Deterioration factor for HC
              x-symbol: DF_HC
              nullable: true
            NOx:
              maximum: 100
              minimum: -100
              type: number
              title: Deterioration factor for NOx
              x-symbol: DF_NOx
              nullable: true
            HC+NOx:
              maximum: 100
              minimum: -100
              type: number
              title: Deterioration factor for HC+NOx
              x-symbol: DF_HC+NOx
              nullable: true
            PT:
              maximum: 100
              minimum: -100
              type: number
              title: Deterioration factor for PT
              x-symbol: DF_PT
              nullable: true
            PN:
              maximum: 1000000000000000.0
              minimum: -1000000000000000.0
              type: number
              title: Deterioration factor for PN
              x-symbol: DF_PN
              nullable: true
          type: object
          nullable: true
          description: Deterioration factors
          required:
          - kind
        fuel:
          additionalProperties: false
          properties:
            batch:
              maxLength: 500
              type: string
              title: Fuel batch
              nullable: true
            part:
              enum:
              - 1
              - 2
              type: integer
              description: Part 2 is the default for bands H to K, and is allowed
                for those alone.
              title: Part of Annex 5
              x-choices:
                '1': Part 1
                '2': Part 2 (bands H to K)
              nullable: true
            sulphur_pct:
              maximum: 100
              minimum: 0
              type: number
              title: Sulphur content
              x-symbol: S
              x-unit: '% m/m'
              nullable: true
            cetane:
              exclusiveMinimum: true
              maximum: 110
              type: number
              title: Cetane number
              nullable: true
              minimum: 0
            density_kg_m3:
              maximum: 1100
              minimum: 400
              type: number
              title: Density at 15 °C
              x-unit: kg/m³
              nullable: true
            h_to_c:
              maximum: 4.2
              minimum: 1
              type: number
              title: Hydrogen-to-carbon ratio
              x-symbol: α
              nullable: true
            distillation_50_c:
              maximum: 500
              minimum: -80
              type: number
              title: Distillation, 50 % point
              x-unit: °C
              nullable: true
            distillation_90_c:
              maximum: 500
              minimum: -80
              type: number
              title: Distillation, 90 % point
              x-unit: °C
              nullable: true
            distillation_95_c:
              maximum: 500
              minimum: -80
              type: number
              title: Distillation, 95 % point
              x-unit: °C
              nullable: true
            final_boiling_point_c:
              maximum: 500
              minimum: -80
              type: number
              title: Final boiling point
              x-unit: °C
              nullable: true
            flash_point_c:
              maximum: 500
              minimum: -80
              type: number
              title: Flash point
              x-unit: °C
              nullable: true
            cfpp_c:
              maximum: 500
              minimum: -80
              type: number
              title: Cold filter plugging point
              x-unit: °C
              nullable: true
            viscosity_mm2_s:
              exclusiveMinimum: true
              maximum: 100
              type: number
              title: Viscosity at 40 °C
              x-unit: mm²/s
              nullable: true
              minimum: 0
            polycyclic_aromatics_pct:
              maximum: 100
              minimum: 0
              type: number
              title: Polycyclic aromatic hydrocarbons
              x-unit: '% m/m'
              nullable: true
            copper_corrosion:
              maximum: 4
              minimum: 0
              type: number
              title: Copper corrosion class
              nullable: true
            carbon_residue_pct:
              maximum: 100
              minimum: 0
              type: number
              title: Carbon residue (Conradson)
              x-unit: '% m/m'
              nullable: true
            ash_pct:
              maximum: 100
              minimum: 0
              type: number
              title: Ash content
              x-unit: '% m/m'
              nullable: true
            water_pct:
              maximum: 100
              minimum: 0
              type: number
              title: Water content
              x-unit: '% m/m'
              nullable: true
            neutralisation_mg_koh_g:
              maximum: 10000000
              minimum: 0
              type: number
              title: Neutralisation number
              x-unit: mg KOH/g
              nullable: true
            oxidation_mg_100ml:
              maximum: 10000000
              minimum: 0
              type: number
              title: Oxidation stability
              x-unit: mg/100 ml
              nullable: true
            oxidation_110_h:
              maximum: 10000000
              minimum: 0
              type: number
              title: Oxidation stability at 110 °C
              x-unit: h
              nullable: true
            contamination_mg_kg:
              maximum: 10000000
              minimum: 0
              type: number
              title: Total contamination
              x-unit: mg/kg
              nullable: true
            lubricity_um:
              maximum: 10000000
              minimum: 0
              type: number
              title: Lubricity (HFRR wear scar)
              x-unit: µm
              nullable: true
            fame_pct:
              maximum: 100
              minimum: 0
              type: number
              title: FAME content
              x-unit: '% v/v'
              nullable: true
            banned_additives:
              type: boolean
              title: Metallic or cetane-improving additives
              nullable: true
          type: object
          nullable: true
          description: Fuel
        ambient:
          additionalProperties: false
          properties:
            intake_temp_k:
              maximum: 373
              minimum: 200
              type: number
              title: Intake air temperature
              x-symbol: T_a
              x-unit: K
              nullable: true
            baro_kpa:
              maximum: 120
              minimum: 45
              type: number
              title: Barometric pressure
              x-symbol: p_B
              x-unit: kPa
              nullable: true
            rel_humidity_pct:
              maximum: 100
              minimum: 0
              type: number
              title: Relative humidity
              x-symbol: R_a
              x-unit: '%'
              nullable: true
            sat_pressure_kpa:
              exclusiveMinimum: true
              maximum: 102
              type: number
              description: Calculated from the temperature when left out.
              title: Saturation vapour pressure
              x-symbol: p_a
              x-unit: kPa
              nullable: true
              minimum: 0
            humidity_g_kg:
              maximum: 100
              minimum: 0
              type: number
              title: Absolute humidity
              x-symbol: H_a
              x-unit: g/kg
              nullable: true
            dew_point_k:
              maximum: 330
              minimum: 200
              type: number
              title: Dew point
              x-symbol: T_dew
              x-unit: K
              nullable: true
          type: object
          description: A mode's own values go first.
          nullable: true
        analysers:
          items:
            additionalProperties: false
            description: One analyser's check before and after the test, all in the
              analyser's own unit.
            properties:
              gas:
                enum:
                - CO
                - CO2
                - HC
                - NOx
                - CH4
                - NMHC
                - O2
                title: Gas
                type: string
              full_scale:
                exclusiveMinimum: true
                maximum: 10000000
                title: Full scale
                type: number
                x-symbol: FS
                minimum: 0
              span_gas:
                exclusiveMinimum: true
                maximum: 10000000
                title: Span gas
                type: number
                x-symbol: c_span
                minimum: 0
              zero_before:
                maximum: 10000000.0
                minimum: -1000000.0
                title: Zero before
                type: number
                x-symbol: z_before
              zero_after:
                maximum: 10000000.0
                minimum: -1000000.0
                title: Zero after
                type: number
                x-symbol: z_after
              span_before:
                maximum: 10000000.0
                minimum: -1000000.0
                title: Span before
                type: number
                x-symbol: s_before
              span_after:
                maximum: 10000000.0
                minimum: -1000000.0
                title: Span after
                type: number
                x-symbol: s_after
            type: object
            required:
            - gas
            - full_scale
            - span_gas
            - zero_before
            - zero_after
            - span_before
            - span_after
          maxItems: 50
          type: array
          title: Analyser checks
          nullable: true
        installation:
          additionalProperties: false
          properties:
            intake_restriction_kpa:
              maximum: 100
              minimum: 0
              type: number
              title: Intake restriction
              x-unit: kPa
              nullable: true
            back_pressure_kpa:
              maximum: 200
              minimum: 0
              type: number
              title: Exhaust back pressure
              x-unit: kPa
              nullable: true
            exhaust_volume_l:
              exclusiveMinimum: true
              maximum: 10000000
              type: number
              title: Exhaust system volume
              x-unit: l
              nullable: true
              minimum: 0
            charge_air_temp_k:
              maximum: 600
              minimum: 200
              type: number
              title: Charge air temperature at maximum power
              x-unit: K
              nullable: true
            cooling_medium_temp_k:
              maximum: 450
              minimum: 200
              type: number
              title: Charge air cooling medium temperature
              x-unit: K
              nullable: true
            charge_air_drop_kpa:
              maximum: 200
              minimum: 0
              type: number
              title: Pressure drop across the charge air cooler
              x-unit: kPa
              nullable: true
            max_charge_air_drop_kpa:
              exclusiveMinimum: true
              maximum: 200
              type: number
              title: Declared upper limit of that drop
              x-unit: kPa
              nullable: true
              minimum: 0
            lubricant:
              maxLength: 500
              type: string
              title: Lubricating oil
              nullable: true
            sampling_position:
              enum:
              - before_aftertreatment
              - after_aftertreatment
              type: string
              title: Sampling position
              x-choices:
                after_aftertreatment: After the after-treatment
                before_aftertreatment: Before the after-treatment
              nullable: true
          type: object
          nullable: true
          description: Engine installation
        sampling_system:
          additionalProperties: false
          properties:
            analyser_warm_up_h:
              maximum: 10000000
              minimum: 0
              type: number
              title: Analyser warm-up time
              x-unit: h
              nullable: true
            hfid_temp_k:
              maximum: 700
              minimum: 200
              type: number
              description: The reading furthest from the set point.
              title: HC analyser gas temperature
              x-unit: K
              nullable: true
            nox_converter_temp_k:
              maximum: 1200
              minimum: 200
              type: number
              title: Heated NOx converter temperature
              x-unit: K
              nullable: true
            probe_temp_k:
              maximum: 1500
              minimum: 200
              type: number
              title: Lowest exhaust temperature at the gas probe
              x-unit: K
              nullable: true
            probe_to_exit_m:
              maximum: 100
              minimum: 0
              type: number
              title: Distance from gas probe to exhaust exit
              x-unit: m
              nullable: true
            pipe_diameter_m:
              exclusiveMinimum: true
              maximum: 2
              type: number
              title: Exhaust pipe diameter
              x-unit: m
              nullable: true
              minimum: 0
            dilution_air_temp_k:
              maximum: 450
              minimum: 200
              type: number
              description: The reading furthest from the set point.
              title: Dilution air temperature
              x-unit: K
              nullable: true
            residence_s:
              exclusiveMinimum: true
              maximum: 600
              type: number
              title: Residence time from dilution to the filter
              x-unit: s
              nullable: true
              minimum: 0
            secondary_residence_s:
              exclusiveMinimum: true
              maximum: 600
              type: number
              title: Residence time in the secondary dilution
              x-unit: s
              nullable: true
              minimum: 0
            tunnel_pressure_kpa:
              maximum: 50
              minimum: -50
              type: number
              description: The reading furthest from the set point.
              title: Tunnel pressure at the exhaust inlet, less atmospheric
              x-unit: kPa
              nullable: true
            reynolds_number:
              exclusiveMinimum: true
              maximum: 100000000.0
              type: number
              title: Reynolds number in the tunnel
              nullable: true
              minimum: 0
            ammonia_line_temp_k:
              maximum: 700
              minimum: 200
              type: number
              description: The reading furthest from the set point.
              title: Ammonia sample path temperature
              x-unit: K
              nullable: true
          type: object
          nullable: true
          description: Sampling system
        dilution_air:
          additionalProperties: false
          properties:
            filtered:
              type: boolean
              title: Dilution air is filtered
              nullable: true
            co2_before_ppm:
              maximum: 1000000
              minimum: -100
              type: number
              title: Dilution air CO₂ before the test
              x-unit: ppm
              nullable: true
            co2_after_ppm:
              maximum: 1000000
              minimum: -100
              type: number
              title: Dilution air CO₂ after the test
              x-unit: ppm
              nullable: true
            nox_before_ppm:
              maximum: 1000000
              minimum: -100
              type: number
              title: Dilution air NOx before the test
              x-unit: ppm
              nullable: true
            nox_after_ppm:
              maximum: 1000000
              minimum: -100
              type: number
              title: Dilution air NOx after the test
              x-unit: ppm
              nullable: true
          type: object
          nullable: true
          description: Dilution air
        sample_filter:
          additionalProperties: false
          properties:
            diameter_mm:
              exclusiveMinimum: true
              maximum: 500
              type: number
              title: Filter diameter
              x-unit: mm
              nullable: true
              minimum: 0
            stain_diameter_mm:
              exclusiveMinimum: true
              maximum: 500
              type: number
              title: Stain diameter
              x-unit: mm
              nullable: true
              minimum: 0
            efficiency_pct:
              maximum: 100
              minimum: 0
              type: number
              title: Collection efficiency at 0.3 µm
              x-unit: '%'
              nullable: true
            face_velocity_cm_s:
              exclusiveMinimum: true
              maximum: 1000
              type: number
              title: Filter face velocity
              x-unit: cm/s
              nullable: true
              minimum: 0
            pressure_drop_rise_kpa:
              maximum: 120
              minimum: -5
              type: number
              title: Rise in pressure drop
              x-unit: kPa
              nullable: true
            backup_distance_mm:
              exclusiveMinimum: true
              maximum: 10000000
              type: number
              title: Distance to the back-up filter
              x-unit: mm
              nullable: true
              minimum: 0
          type: object
          nullable: true
          description: Sample filter
        weighing:
          additionalProperties: false
          properties:
            conditioning_before_h:
              maximum: 10000000
              minimum: 0
              type: number
              title: Conditioning before the tare weighing
              x-unit: h
              nullable: true
            out_of_chamber_h:
              maximum: 10000000
              minimum: 0
              type: number
              title: Time from weighing chamber to use
              x-unit: h
              nullable: true
            sealed_holder:
              type: boolean
              title: Filter kept in a sealed holder
              nullable: true
            return_h:
              maximum: 10000000
              minimum: 0
              type: number
              title: Time from test to weighing chamber
              x-unit: h
              nullable: true
            conditioning_after_h:
              maximum: 10000000
              minimum: 0
              type: number
              title: Conditioning before the gross weighing
              x-unit: h
              nullable: true
            chamber_temp_k:
              maximum: 450
              minimum: 200
              type: number
              description: The reading furthest from the set point.
              title: Chamber temperature
              x-unit: K
              nullable: true
            chamber_dew_point_k:
              maximum: 450
              minimum: 200
              type: number
              description: The reading furthest from the set point.
              title: Chamber dew point
              x-unit: K
              nullable: true
            chamber_rel_humidity_pct:
              maximum: 100
              minimum: 0
              type: number
              description: The reading furthest from the set point.
              title: Chamber relative humidity
              x-unit: '%'
              nullable: true
            disturbance_min:
              maximum: 10000000
              minimum: 0
              type: number
              title: Time outside the chamber's conditions
              x-unit: min
              nullable: true
            balance_precision_ug:
              exclusiveMinimum: true
              maximum: 10000000
              type: number
              title: Balance precision
              x-unit: µg
              nullable: true
              minimum: 0
            balance_resolution_ug:
              exclusiveMinimum: true
              maximum: 10000000
              type: number
              title: Balance resolution
              x-unit: µg
              nullable: true
              minimum: 0
            balance_span_h:
              maximum: 10000000
              minimum: 0
              type: number
              title: Time from the balance's zero and span to the weighing
              x-unit: h
              nullable: true
            reference_filters:
              maximum: 100
              minimum: 0
              type: integer
              title: Number of reference filters
              nullable: true
            reference_pairs:
              type: boolean
              title: Reference filters weighed as pairs
              nullable: true
            reference_delay_h:
              maximum: 10000000
              minimum: 0
              type: number
              title: Time between reference and sample weighing
              x-unit: h
              nullable: true
            reference_change_mg:
              maximum: 100
              minimum: -100
              type: number
              title: Change in the reference filters' mean weight
              x-unit: mg
              nullable: true
          type: object
          nullable: true
          description: Filter conditioning and weighing
        instruments:
          items:
            additionalProperties: false
            properties:
              name:
                maxLength: 500
                title: Instrument
                type: string
              kind:
                maxLength: 500
                title: Kind of instrument
                type: string
              calibrated_on:
                format: date
                type: string
                title: Calibrated on
                nullable: true
              valid_until:
                format: date
                type: string
                title: Calibration valid until
                nullable: true
              passed:
                type: boolean
                title: Calibration passed
                nullable: true
              check:
                maxLength: 500
                type: string
                description: When an instrument has a row for each of its checks.
                title: Check
                nullable: true
              clause:
                maxLength: 500
                type: string
                title: Paragraph
                nullable: true
              no_expiry:
                type: boolean
                title: Holds until a repair
                nullable: true
              fault:
                maxLength: 500
                type: string
                title: Why it is out of calibration
                nullable: true
            type: object
            description: Instrument
            required:
            - name
            - kind
          maxItems: 500
          type: array
          title: Instruments
          nullable: true
        gas:
          additionalProperties: false
          properties:
            sampling:
              enum:
              - raw
              - dilute
              title: Gas sampling
              type: string
              x-choices:
                dilute: Full-flow tunnel
                raw: Raw exhaust
            exhaust_flow:
              enum:
              - air_fuel
              - direct
              - air_fuel_volume
              - carbon_balance
              title: Exhaust flow
              type: string
              x-choices:
                air_fuel: Air and fuel mass flow
                air_fuel_volume: Air volume and fuel flow
                carbon_balance: Carbon balance
                direct: Measured directly
            dry:
              items:
                enum:
                - CO
                - CO2
                - HC
                - NOx
                type: string
              title: Gases measured dry
              type: array
              x-choices:
                CO2: CO₂
            dry_to_wet:
              default: fuel_air
              enum:
              - fuel_air
              - co2
              title: Dry-to-wet correction
              type: string
              x-choices:
                co2: From CO and CO₂
                fuel_air: From fuel and air flow
            nox_correction:
              default: standard
              enum:
              - standard
              - intercooler
              title: NOx humidity correction
              type: string
              x-choices:
                intercooler: Engine with intercooler
                standard: Standard
            background:
              additionalProperties: false
              description: In the dilution air, each on the basis on which its gas
                is measured.
              properties:
                co_ppm:
                  maximum: 1000000
                  minimum: -100
                  title: Background CO
                  type: number
                  x-symbol: CO_d
                  x-unit: ppm
                hc_ppm:
                  maximum: 1000000
                  minimum: -100
                  title: Background HC
                  type: number
                  x-symbol: HC_d
                  x-unit: ppm C1
                nox_ppm:
                  maximum: 1000000
                  minimum: -100
                  title: Background NOx
                  type: number
                  x-symbol: NOx_d
                  x-unit: ppm
                co2_pct:
                  maximum: 25
                  minimum: -0.1
                  type: number
                  title: Background CO₂
                  x-symbol: CO2_d
                  x-unit: '%'
                  nullable: true
              type: object
              nullable: true
              required:
              - co_ppm
              - hc_ppm
              - nox_ppm
          type: object
          description: Gaseous emissions
          required:
          - sampling
          - exhaust_flow
          - dry
        particulates:
          additionalProperties: false
          properties:
            filter_mg:
              maximum: 1000
              minimum: -1
              type: number
              title: Particulate mass
              x-symbol: M_f
              x-unit: mg
              nullable: true
            tare_mg:
              exclusiveMinimum: true
              maximum: 10000000
              type: number
              title: Primary filter tare
              x-symbol: m_tare
              x-unit: mg
              nullable: true
              minimum: 0
            gross_mg:
              exclusiveMinimum: true
              maximum: 10000000
              type: number
              title: Primary filter gross
              x-symbol: m_gross
              x-unit: mg
              nullable: true
              minimum: 0
            backup_tare_mg:
              exclusiveMinimum: true
              maximum: 10000000
              type: number
              title: Back-up filter tare
              x-symbol: m_tare,b
              x-unit: mg
              nullable: true
              minimum: 0
            backup_gross_mg:
              exclusiveMinimum: true
              maximum: 10000000
              type: number
              title: Back-up filter gross
              x-symbol: m_gross,b
              x-unit: mg
              nullable: true
              minimum: 0
            dilution:
              enum:
              - full_flow
              - flow
              - isokinetic
              - tracer
              - carbon_balance
              title: Dilution system
              type: string
              x-choices:
                carbon_balance: Partial flow, carbon balance
                flow: Partial flow, flow measurement
                full_flow: Full flow
                isokinetic: Partial flow, isokinetic probe
                tracer: Partial flow, tracer gas
            filters:
              enum:
              - single
              - multiple
              title: Filter method
              type: string
              x-choices:
                multiple: One for each mode
                single: Single filter
            basis:
              default: mass
              enum:
              - mass
              - volume
              title: Diluted flows and samples
              type: string
              x-choices:
                mass: By mass
                volume: By volume at 273 K and 101.3 kPa
            weights:
              enum:
              - net
              - tare_gross
              type: string
              description: Follows from the values given when left out.
              title: Filter weights
              x-choices:
                net: Net mass
                tare_gross: Tare and gross
              nullable: true
            bypass:
              default: true
              title: Sampling system has a bypass
              type: boolean
            area_ratio:
              exclusiveMinimum: true
              maximum: 1
              type: number
              title: Probe area over pipe area
              x-symbol: r
              nullable: true
              minimum: 0
            tracer_gas:
              enum:
              - CO2
              - NOx
              type: string
              title: Tracer gas
              x-choices:
                CO2: CO₂, in %
                NOx: NOx, in ppm
              nullable: true
            tracer_dry:
              items:
                enum:
                - raw
                - dilute
                - air
                type: string
              maxItems: 3
              type: array
              description: Its other readings are wet.
              title: Tracer gas measured dry
              x-choices:
                air: In the dilution air
                dilute: In the diluted exhaust
                raw: In the raw exhaust
              nullable: true
            background:
              items:
                additionalProperties: false
                properties:
                  filter_mg:
                    maximum: 1000
                    minimum: -1
                    title: Background particulate mass
                    type: number
                    x-symbol: M_d
                    x-unit: mg
                  sample_kg:
                    exclusiveMinimum: true
                    maximum: 10000000
                    type: number
                    title: Dilution air through the filter
                    x-symbol: M_DIL
                    x-unit: kg
                    nullable: true
                    minimum: 0
                  sample_m3:
                    exclusiveMinimum: true
                    maximum: 10000000
                    type: number
                    title: Dilution air through the filter
                    x-symbol: V_DIL
                    x-unit: m³
                    nullable: true
                    minimum: 0
                type: object
                description: ParticulateBackground
                required:
                - filter_mg
              maxItems: 50
              type: array
              title: Particulate background
              nullable: true
          type: object
          nullable: true
          description: Particulates
          required:
          - dilution
          - filters
        modes:
          items:
            additionalProperties: false
            properties:
              intake_temp_k:
                maximum: 373
                minimum: 200
                type: number
                title: Intake air temperature
                x-symbol: T_a
                x-unit: K
                nullable: true
              baro_kpa:
                maximum: 120
                minimum: 45
                type: number
                title: Barometric pressure
                x-symbol: p_B
                x-unit: kPa
                nullable: true
              rel_humidity_pct:
                maximum: 100
                minimum: 0
                type: number
                title: Relative humidity
                x-symbol: R_a
                x-unit: '%'
                nullable: true
              sat_pressure_kpa:
                exclusiveMinimum: true
                maximum: 102
                type: number
                description: Calculated from the temperature when left out.
                title: Saturation vapour pressure
                x-symbol: p_a
                x-unit: kPa
                nullable: true
                minimum: 0
              humidity_g_kg:
                maximum: 100
                minimum: 0
                type: number
                title: Absolute humidity
                x-symbol: H_a
                x-unit: g/kg
                nullable: true
              dew_point_k:
                maximum: 330
                minimum: 200
                type: number
                title: Dew point
                x-symbol: T_dew
                x-unit: K
                nullable: true
              speed_rpm:
                exclusiveMinimum: true
                maximum: 20000
                type: number
                title: Speed
                x-symbol: n
                x-unit: min⁻¹
                nullable: true
                minimum: 0
              torque_nm:
                maximum: 100000
                minimum: -1000
                type: number
                title: Torque
                x-symbol: M
                x-unit: N·m
                nullable: true
              power_kw:
                maximum: 20000
                minimum: -100
                type: number
                description: Used in place of speed × torque.
                title: Power
                x-symbol: P_m
                x-unit: kW
                nullable: true
              aux_power_kw:
                maximum: 1000
                minimum: -1000
                type: number
                title: Power of auxiliaries
                x-symbol: P_aux
                x-unit: kW
                nullable: true
              fuel_kg_h:
                maximum: 10000
                minimum: 0
                type: number
                title: Fuel flow
                x-symbol: G_FUEL
                x-unit: kg/h
                nullable: true
              air_kg_h:
                exclusiveMinimum: true
                maximum: 10000000
                type: number
                title: Intake air flow, wet
                x-symbol: G_AIRW
                x-unit: kg/h
                nullable: true
                minimum: 0
              air_dry_m3_h:
                exclusiveMinimum: true
                maximum: 10000000
                type: number
                title: Intake air flow, dry
                x-symbol: V_AIRD
                x-unit: m³/h
                nullable: true
                minimum: 0
              exhaust_kg_h:
                exclusiveMinimum: true
                maximum: 10000000
                type: number
                title: Exhaust flow, wet
                x-symbol: G_EXHW
                x-unit: kg/h
                nullable: true
                minimum: 0
              co_ppm:
                maximum: 1000000
                minimum: -100
                type: number
                title: CO
                x-symbol: CO
                x-unit: ppm
                nullable: true
              hc_ppm:
                maximum: 1000000
                minimum: -100
                type: number
                title: HC
                x-symbol: HC
                x-unit: ppm C1
                nullable: true
              nox_ppm:
                maximum: 1000000
                minimum: -100
                type: number
                title: NOx
                x-symbol: NOx
                x-unit: ppm
                nullable: true
              co2_pct:
                maximum: 25
                minimum: -0.1
                type: number
                title: CO₂
                x-symbol: CO2
                x-unit: '%'
                nullable: true
              total_kg_h:
                exclusiveMinimum: true
                maximum: 10000000
                type: number
                title: Diluted exhaust flow
                x-symbol: G_TOTW
                x-unit: kg/h
                nullable: true
                minimum: 0
              total_m3_h:
                exclusiveMinimum: true
                maximum: 10000000
                type: number
                title: Diluted exhaust flow
                x-symbol: V_TOTW
                x-unit: m³/h
                nullable: true
                minimum: 0
              dilution_humidity_g_kg:
                maximum: 100
                minimum: 0
                type: number
                title: Dilution air humidity
                x-symbol: H_d
                x-unit: g/kg
                nullable: true
              charge_air_temp_k:
                maximum: 600
                minimum: 200
                type: number
                title: Charge air temperature
                x-symbol: T_SC
                x-unit: K
                nullable: true
              fuel_temp_k:
                maximum: 450
                minimum: 200
                type: number
                title: Fuel temperature
                x-symbol: T_FUEL
                x-unit: K
                nullable: true
              start_s:
                maximum: 10000000000.0
                minimum: -10000000000.0
                type: number
                title: Start time
                x-unit: s
                nullable: true
              duration_s:
                exclusiveMinimum: true
                maximum: 10000000
                type: number
                title: Mode length
                x-symbol: t
                x-unit: s
                nullable: true
                minimum: 0
              speed_min_rpm:
                maximum: 20000
                minimum: 0
                type: number
                title: Lowest speed while measuring
                x-symbol: n_min
                x-unit: min⁻¹
                nullable: true
              speed_max_rpm:
                exclusiveMinimum: true
                maximum: 20000
                type: number
                title: Highest speed while measuring
                x-symbol: n_max
                x-unit: min⁻¹
                nullable: true
                minimum: 0
              torque_min_nm:
                maximum: 100000
                minimum: -1000
                type: number
                title: Lowest torque while measuring
                x-symbol: M_low
                x-unit: N·m
                nullable: true
              torque_max_nm:
                maximum: 100000
                minimum: -1000
                type: number
                title: Highest torque while measuring
                x-symbol: M_high
                x-unit: N·m
                nullable: true
              filter_mg:
                maximum: 1000
                minimum: -1
                type: number
                title: Particulate mass
                x-symbol: M_f
                x-unit: mg
                nullable: true
              tare_mg:
                exclusiveMinimum: true
                maximum: 10000000
                type: number
                title: Primary filter tare
                x-symbol: m_tare
                x-unit: mg
                nullable: true
                minimum: 0
              gross_mg:
                exclusiveMinimum: true
                maximum: 10000000
                type: number
                title: Primary filter gross
                x-symbol: m_gross
                x-unit: mg
                nullable: true
                minimum: 0
              backup_tare_mg:
                exclusiveMinimum: true
                maximum: 10000000
                type: number
                title: Back-up filter tare
                x-symbol: m_tare,b
                x-unit: mg
                nullable: true
                minimum: 0
              backup_gross_mg:
                exclusiveMinimum: true
                maximum: 10000000
                type: number
                title: Back-up filter gross
                x-symbol: m_gross,b
                x-unit: mg
                nullable: true
                minimum: 0
              mode:
                maximum: 99
                minimum: 1
                title: Mode
                type: integer
              dilution_air_kg_h:
                maximum: 10000000
                minimum: 0
                type: number
                title: Dilution air flow
                x-symbol: G_DILW
                x-unit: kg/h
                nullable: true
              dilution_air_m3_h:
                maximum: 10000000
                minimum: 0
                type: number
                title: Dilution air flow
                x-symbol: V_DILW
                x-unit: m³/h
                nullable: true
              tracer_raw:
                maximum: 1000000
                minimum: -100
                type: number
                title: Tracer gas in raw exhaust
                x-symbol: conc_E
                nullable: true
              tracer_dilute:
                maximum: 1000000
                minimum: -100
                type: number
                title: Tracer gas in diluted exhaust
                x-symbol: conc_D
                nullable: true
              tracer_air:
                maximum: 1000000
                minimum: -100
                type: number
                title: Tracer gas in dilution air
                x-symbol: conc_A
                nullable: true
              dilute_co2_pct:
                exclusiveMinimum: true
                maximum: 25
                type: number
                title: CO₂ in diluted exhaust, wet
                x-symbol: CO2_D
                x-unit: '%'
                nullable: true
                minimum: 0
              dilution_air_co2_pct:
                maximum: 25
                minimum: -0.1
                type: number
                title: CO₂ in dilution air, wet
                x-symbol: CO2_A
                x-unit: '%'
                nullable: true
              sample_kg:
                exclusiveMinimum: true
                maximum: 10000000
                type: number
                title: Sample through the filter
                x-symbol: M_TOT
                x-unit: kg
                nullable: true
                minimum: 0
              sample_m3:
                exclusiveMinimum: true
                maximum: 10000000
                type: number
                title: Sample through the filter
                x-symbol: V_TOT
                x-unit: m³
                nullable: true
                minimum: 0
              secondary_air_kg:
                maximum: 10000000
                minimum: 0
                type: number
                title: Secondary dilution air
                x-symbol: M_SEC
                x-unit: kg
                nullable: true
              secondary_air_m3:
                maximum: 10000000
                minimum: 0
                type: number
                title: Secondary dilution air
                x-symbol: V_SEC
                x-unit: m³
                nullable: true
              sampling_s:
                exclusiveMinimum: true
                maximum: 10000000
                type: number
                title: Sampling time
                x-symbol: t_SAM
                x-unit: s
                nullable: true
                minimum: 0
              sampling_end_s:
                maximum: 10000000
                minimum: 0
                type: number
                title: From end of sampling to end of mode
                x-unit: s
                nullable: true
              sample_flow_deviation_pct:
                maximum: 10000000
                minimum: 0
                type: number
                title: Largest swing of the sample flow
                x-unit: '%'
                nullable: true
              filter_temp_k:
                maximum: 1000
                minimum: 200
                type: number
                title: Filter temperature
                x-symbol: T_f
                x-unit: K
                nullable: true
            type: object
            description: Mode
            required:
            - mode
          maxItems: 100
          title: Modes
          type: array
        control_points:
          items:
            additionalProperties: false
            description: The readings of a mode or of a control point. Its method
              decides which it needs.
            properties:
              intake_temp_k:
                maximum: 373
                minimum: 200
                type: number
                title: Intake air temperature
                x-symbol: T_a
                x-unit: K
                nullable: true
              baro_kpa:
                maximum: 120
                minimum: 45
                type: number
                title: Barometric pressure
                x-symbol: p_B
                x-unit: kPa
                nullable: true
              rel_humidity_pct:
                maximum: 100
                minimum: 0
                type: number
                title: Relative humidity
                x-symbol: R_a
                x-unit: '%'
                nullable: true
              sat_pressure_kpa:
                exclusiveMinimum: true
                maximum: 102
                type: number
                description: Calculated from the temperature when left out.
                title: Saturation vapour pressure
                x-symbol: p_a
                x-unit: kPa
                nullable: true
                minimum: 0
              humidity_g_kg:
                maximum: 100
                minimum: 0
                type: number
                title: Absolute humidity
                x-symbol: H_a
                x-unit: g/kg
                nullable: true
              dew_point_k:
                maximum: 330
                minimum: 200
                type: number
                title: Dew point
                x-symbol: T_dew
                x-unit: K
                nullable: true
              speed_rpm:
                exclusiveMinimum: true
                maximum: 20000
                type: number
                title: Speed
                x-symbol: n
                x-unit: min⁻¹
                nullable: true
                minimum: 0
              torque_nm:
                maximum: 100000
                minimum: -1000
                type: number
                title: Torque
                x-symbol: M
                x-unit: N·m
                nullable: true
              power_kw:
                maximum: 20000
                minimum: -100
                type: number
                description: Used in place of speed × torque.
                title: Power
                x-symbol: P_m
                x-unit: kW
                nullable: true
              aux_power_kw:
                maximum: 1000
                minimum: -1000
                type: number
                title: Power of auxiliaries
                x-symbol: P_aux
                x-unit: kW
                nullable: true
              fuel_kg_h:
                maximum: 10000
                minimum: 0
                type: number
                title: Fuel flow
                x-symbol: G_FUEL
                x-unit: kg/h
                nullable: true
              air_kg_h:
                exclusiveMinimum: true
                maximum: 10000000
                type: number
                title: Intake air flow, wet
                x-symbol: G_AIRW
                x-unit: kg/h
                nullable: true
                minimum: 0
              air_dry_m3_h:
                exclusiveMinimum: true
                maximum: 10000000
                type: number
                title: Intake air flow, dry
                x-symbol: V_AIRD
                x-unit: m³/h
                nullable: true
                minimum: 0
              exhaust_kg_h:
                exclusiveMinimum: true
                maximum: 10000000
                type: number
                title: Exhaust flow, wet
                x-symbol: G_EXHW
                x-unit: kg/h
                nullable: true
                minimum: 0
              co_ppm:
                maximum: 1000000
                minimum: -100
                type: number
                title: CO
                x-symbol: CO
                x-unit: ppm
                nullable: true
              hc_ppm:
                maximum: 1000000
                minimum: -100
                type: number
                title: HC
                x-symbol: HC
                x-unit: ppm C1
                nullable: true
              nox_ppm:
                maximum: 1000000
                minimum: -100
                type: number
                title: NOx
                x-symbol: NOx
                x-unit: ppm
                nullable: true
              co2_pct:
                maximum: 25
                minimum: -0.1
                type: number
                title: CO₂
                x-symbol: CO2
                x-unit: '%'
                nullable: true
              total_kg_h:
                exclusiveMinimum: true
                maximum: 10000000
                type: number
                title: Diluted exhaust flow
                x-symbol: G_TOTW
                x-unit: kg/h
                nullable: true
                minimum: 0
              total_m3_h:
                exclusiveMinimum: true
                maximum: 10000000
                type: number
                title: Diluted exhaust flow
                x-symbol: V_TOTW
                x-unit: m³/h
                nullable: true
                minimum: 0
              dilution_humidity_g_kg:
                maximum: 100
                minimum: 0
                type: number
                title: Dilution air humidity
                x-symbol: H_d
                x-unit: g/kg
                nullable: true
              charge_air_temp_k:
                maximum: 600
                minimum: 200
                type: number
                title: Charge air temperature
                x-symbol: T_SC
                x-unit: K
                nullable: true
              fuel_temp_k:
                maximum: 450
                minimum: 200
                type: number
                title: Fuel temperature
                x-symbol: T_FUEL
                x-unit: K
                nullable: true
              start_s:
                maximum: 10000000000.0
                minimum: -10000000000.0
                type: number
                title: Start time
                x-unit: s
                nullable: true
              duration_s:
                exclusiveMinimum: true
                maximum: 10000000
                type: number
                title: Mode length
                x-symbol: t
                x-unit: s
                nullable: true
                minimum: 0
              speed_min_rpm:
                maximum: 20000
                minimum: 0
                type: number
                title: Lowest speed while measuring
                x-symbol: n_min
                x-unit: min⁻¹
                nullable: true
              speed_max_rpm:
                exclusiveMinimum: true
                maximum: 20000
                type: number
                title: Highest speed while measuring
                x-symbol: n_max
                x-unit: min⁻¹
                nullable: true
                minimum: 0
              torque_min_nm:
                maximum: 100000
                minimum: -1000
                type: number
                title: Lowest torque while measuring
                x-symbol: M_low
                x-unit: N·m
                nullable: true
              torque_max_nm:
                maximum: 100000
                minimum: -1000
                type: number
                title: Highest torque while measuring
                x-symbol: M_high
                x-unit: N·m
                nullable: true
            type: object
          maxItems: 100
          type: array
          title: NOx control points
          nullable: true
        control_point_seed:
          exclusiveMaximum: true
          minimum: 0
          type: integer
          title: Seed of the control points' draw
          nullable: true
          maximum: 9007199254740992
        regeneration:
          additionalProperties: false
          description: Several cycles make one result for a periodically regenerating
            filter.
          properties:
            weight:
              default: 1.0
              exclusiveMinimum: true
              maximum: 10000000
              title: Weight of this cycle
              type: number
              x-symbol: w
              minimum: 0
            cycles:
              items:
                additionalProperties: false
                description: The result of a further cycle with the same engine.
                properties:
                  name:
                    maxLength: 500
                    title: Test
                    type: string
                  weight:
                    default: 1.0
                    exclusiveMinimum: true
                    maximum: 10000000
                    title: Weight
                    type: number
                    x-symbol: w
                    minimum: 0
                  CO:
                    maximum: 1000
                    minimum: -1
                    title: CO
                    type: number
                    x-symbol: CO
                    x-unit: g/kWh
                  HC:
                    maximum: 1000
                    minimum: -1
                    title: HC
                    type: number
                    x-symbol: HC
                    x-unit: g/kWh
                  NOx:
                    maximum: 1000
                    minimum: -1
                    title: NOx
                    type: number
                    x-symbol: NOx
                    x-unit: g/kWh
                  PT:
                    maximum: 1000
                    minimum: -1
                    type: number
                    title: PT
                    x-symbol: PT
                    x-unit: g/kWh
                    nullable: true
                type: object
                required:
                - name
                - CO
                - HC
                - NOx
              maxItems: 100
              minItems: 1
              title: Further cycles
              type: array
          type: object
          nullable: true
          required:
          - cycles
      type: object
      description: The record of an 8-mode, 5-mode, 13-mode or ESC test.
      required:
      - format
      - gas
      - modes
    Study:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
        kind:
          enum:
          - setpoints
          - durability
          - equivalence
          type: string
          description: |-
            * `setpoints` - setpoints
            * `durability` - durability
            * `equivalence` - equivalence
          x-spec-enum-id: 8b800292cc7dea0b
        title:
          type: string
        author_name:
          type: string
        file:
          allOf:
          - $ref: '#/components/schemas/StudyFile'
          nullable: true
        given:
          type: object
          additionalProperties: {}
        result:
          type: object
          additionalProperties: {}
          description: As the command prints it with `--json`.
        calculator_version:
          type: string
          maxLength: 20
        origins:
          type: object
          additionalProperties: {}
          description: 'By dotted path into `given`: the `cell` and `value` in the
            file, and `changed_to` after a change.'
        reason:
          type: string
          description: Why values differ from the file's.
        reading_note:
          type: string
          description: What was read from the file, left out or assumed.
      required:
      - author_name
      - calculator_version
      - created_at
      - file
      - given
      - id
      - kind
      - origins
      - result
      - title
    StudyFile:
      type: object
      properties:
        name:
          type: string
        size:
          type: integer
        sha256:
          type: string
      required:
      - name
      - sha256
      - size
    StudyFromFileRequest:
      type: object
      properties:
        kind:
          enum:
          - setpoints
          - durability
          - equivalence
          type: string
          description: |-
            * `setpoints` - setpoints
            * `durability` - durability
            * `equivalence` - equivalence
          x-spec-enum-id: 8b800292cc7dea0b
        title:
          type: string
          default: ''
          maxLength: 200
          example: ''
        file:
          type: string
          format: binary
          description: A full-load curve, durability tests, or the cycles of two systems.
        given:
          type: string
          minLength: 1
          description: The rest of the input, as JSON.
          example: ''
        map:
          type: string
          minLength: 1
          description: A channel map as JSON, for other headings or units.
          example: ''
      required:
      - file
      - kind
    StudySummary:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
        kind:
          enum:
          - setpoints
          - durability
          - equivalence
          type: string
          description: |-
            * `setpoints` - setpoints
            * `durability` - durability
            * `equivalence` - equivalence
          x-spec-enum-id: 8b800292cc7dea0b
        title:
          type: string
        author_name:
          type: string
        file:
          allOf:
          - $ref: '#/components/schemas/StudyFile'
          nullable: true
      required:
      - author_name
      - created_at
      - file
      - id
      - kind
      - title
    Submission:
      type: object
      properties:
        number:
          type: integer
        created_at:
          type: string
          format: date-time
        submitted_by:
          type: string
        body:
          type: object
          additionalProperties: {}
          description: With the keys of an application's body.
        attachments:
          type: array
          items:
            $ref: '#/components/schemas/Attachment'
      required:
      - attachments
      - body
      - created_at
      - number
      - submitted_by
    TableFileRequest:
      type: object
      properties:
        file:
          type: string
          format: binary
          description: A mode table, a recorder log or the log of a ramped or transient
            test.
        bed:
          type: string
          default: ''
          description: 'Default: the record''s `cell`.'
          maxLength: 200
          example: ''
      required:
      - file
    TakeEngineRequest:
      type: object
      properties:
        serial_number:
          type: string
          minLength: 1
          description: Needed unless `serial_numbers` is given.
        serial_numbers:
          type: array
          items:
            type: string
            minLength: 1
          description: For a sequential sample, in the order drawn.
        engine_code:
          type: string
          minLength: 1
          description: By default the parent engine's.
        technical_service:
          type: string
          format: uuid
          description: By default the approval's.
        yearly_sales:
          type: integer
          maximum: 100000000
          minimum: 0
          description: 'Stage V: under 100, one engine comes first.'
        running_in_hours:
          type: number
          format: double
          description: 'Stage V: as the holder has asked.'
        reference_fuel:
          type: boolean
          description: 'Stage V: the holder has asked for it.'
    Test:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        case_id:
          type: string
          format: uuid
          readOnly: true
        number:
          type: string
          readOnly: true
        state:
          enum:
          - open
          - submitted
          - signed
          - voided
          - suspended
          - superseded
          type: string
          description: |-
            * `open` - Open
            * `submitted` - Awaiting signature
            * `signed` - Signed
            * `voided` - Voided
            * `suspended` - Suspended
            * `superseded` - Superseded
          x-spec-enum-id: 200bebee35ad4414
          readOnly: true
        state_reason:
          type: string
          readOnly: true
          description: Why it was sent back, voided, suspended or superseded.
        title:
          type: string
          readOnly: true
        engine_code:
          type: string
          readOnly: true
        serial_number:
          type: string
          readOnly: true
        purpose:
          enum:
          - approval
          - cop
          type: string
          description: |-
            * `approval` - Type approval
            * `cop` - Conformity of production
          x-spec-enum-id: feab1d960be842c7
          readOnly: true
        edition:
          type: string
          readOnly: true
        cycle:
          type: string
          readOnly: true
        technical_service:
          type: string
          format: uuid
        authority:
          type: string
          format: uuid
          readOnly: true
          nullable: true
        declared:
          type: object
          additionalProperties: {}
          description: The part of the record that the order fixes.
        version:
          type: integer
          nullable: true
          description: Of the current record.
        result:
          type: object
          required:
          - verdict
          - measured
          - final
          - limits
          - checks
          - details
          properties:
            verdict:
              type: string
              enum:
              - pass
              - fail
              - invalid
            edition:
              type: string
            calculator_version:
              type: string
            measured:
              type: object
              additionalProperties:
                type: number
            final:
              type: object
              additionalProperties:
                type: number
            limits:
              type: object
              additionalProperties:
                type: number
            units:
              type: object
              additionalProperties:
                type: string
            checks:
              type: array
              items:
                type: object
                required:
                - id
                - status
                - message
                - clause
                properties:
                  id:
                    type: string
                  title:
                    type: string
                  status:
                    type: string
                    enum:
                    - pass
                    - fail
                    - warning
                    - not_checked
                  message:
                    type: string
                  clause:
                    type: string
                  mode:
                    type: integer
                    nullable: true
                  kind:
                    type: string
                    enum:
                    - validity
                    - limit
                    - plausibility
                  rests_on:
                    type: array
                    items:
                      type: string
                    description: Ids in `tests/{id}/trace/`.
            details:
              type: object
              additionalProperties: {}
            unconfirmed:
              type: array
              items:
                type: string
            notes:
              type: array
              items:
                type: string
            unconfirmed_limits:
              type: array
              items:
                type: string
          nullable: true
          description: Null until the current record is evaluated.
        problems:
          type: array
          items:
            $ref: '#/components/schemas/Problem'
          description: Why the current record could not be evaluated.
        signature:
          allOf:
          - $ref: '#/components/schemas/Signature'
          nullable: true
        report:
          type: string
          format: uuid
          readOnly: true
          nullable: true
        replaces:
          type: string
          format: uuid
          readOnly: true
          nullable: true
        replaced_by:
          type: string
          format: uuid
          nullable: true
        relied_on:
          type: string
          readOnly: true
          description: The decision that rests on this test.
        revision:
          type: integer
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
        updated_at:
          type: string
          format: date-time
          readOnly: true
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/TestWarning'
          nullable: true
          readOnly: true
          description: 'To weigh before signing or relying on the test: the result''s,
            the equipment''s and the history''s. Null in a list.'
      required:
      - authority
      - case_id
      - created_at
      - cycle
      - declared
      - edition
      - engine_code
      - id
      - number
      - problems
      - purpose
      - relied_on
      - replaced_by
      - replaces
      - report
      - result
      - revision
      - serial_number
      - signature
      - state
      - state_reason
      - technical_service
      - title
      - updated_at
      - version
      - warnings
    TestReasonRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 5000
      required:
      - reason
    TestRecord:
      anyOf:
      - $ref: '#/components/schemas/SteadyRecord'
      - $ref: '#/components/schemas/DiscreteRecord'
      - $ref: '#/components/schemas/EtcRecord'
      - $ref: '#/components/schemas/RampedRecord'
      - $ref: '#/components/schemas/NrtcRecord'
      - $ref: '#/components/schemas/ElrRecord'
      description: A test record. Its `cycle` decides its parts.
    TestRecordRequest:
      anyOf:
      - $ref: '#/components/schemas/SteadyRecord'
      - $ref: '#/components/schemas/DiscreteRecord'
      - $ref: '#/components/schemas/EtcRecord'
      - $ref: '#/components/schemas/RampedRecord'
      - $ref: '#/components/schemas/NrtcRecord'
      - $ref: '#/components/schemas/ElrRecord'
      description: A test record. Its `cycle` decides its parts.
    TestWarning:
      type: object
      properties:
        id:
          type: string
          description: A check's id, or `register`, `mixed_runs` or `changed_set_up`.
        title:
          type: string
        message:
          type: string
        clause:
          type: string
        mode:
          type: integer
          nullable: true
      required:
      - clause
      - id
      - message
      - mode
      - title
    Timeline:
      type: object
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/Moment'
        next:
          type: string
          format: uri
          nullable: true
      required:
      - next
      - results
    UploadRequest:
      type: object
      properties:
        file:
          type: string
          format: binary
        item:
          type: string
          default: ''
          description: Such as `chamber_drawing`, or `engine_approval_number` for
            a certificate.
          example: ''
      required:
      - file
    Vehicle:
      type: object
      properties:
        make:
          type: string
          maxLength: 300
          description: Make. Annex II 0.1. Needed to submit.
        type:
          type: string
          maxLength: 300
          description: Type and commercial description, with any variants. Annex II
            0.2. Needed to submit.
        type_coding:
          type: string
          maxLength: 300
          description: Manufacturer's type coding as marked on the vehicle. Annex
            II 0.3. Needed to submit.
        category:
          type: string
          maxLength: 300
          description: Category of vehicle. Annex II 0.4. Needed to submit.
        compartment_photographs:
          type: string
          maxLength: 300
          description: Photographs of the engine compartment.
        engine_maker:
          type: string
          maxLength: 2000
          description: Name and address of the engine's manufacturer. Needed to submit.
        engine_maker_representative:
          type: string
          maxLength: 2000
          description: Name and address of its representative.
        engine_approved:
          type: boolean
          description: The engine is approved as a separate technical unit. Needed
            to submit.
        engine_approval_number:
          type: string
          maxLength: 300
          description: Type-approval number of the engine. Applies when `engine_approved`
            is True. Needed to submit.
        engine_make:
          type: string
          maxLength: 300
          description: Make of engine. Applies when `engine_approved` is True. Needed
            to submit.
        engine_type:
          type: string
          maxLength: 300
          description: Type and commercial description of the engine. Applies when
            `engine_approved` is True. Needed to submit.
        engine_code:
          type: string
          maxLength: 200
          description: Manufacturer's code as marked on the engine. Applies when `engine_approved`
            is True. Needed to submit.
        engine_min_intake_depression_kpa:
          type: number
          minimum: 0.01
          maximum: 100
          description: Minimum intake depression, in kPa. Applies when `engine_approved`
            is True.
        engine_max_intake_depression_kpa:
          type: number
          minimum: 0.01
          maximum: 100
          description: Maximum intake depression, in kPa. Applies when `engine_approved`
            is True. Needed to submit.
        engine_max_back_pressure_kpa:
          type: number
          minimum: 0.01
          maximum: 100
          description: Maximum back pressure, in kPa. Applies when `engine_approved`
            is True. Needed to submit.
        engine_max_absorbed_power_kw:
          type: object
          properties:
            idle:
              type: number
              minimum: 0
              maximum: 10000
              description: idle
            intermediate:
              type: number
              minimum: 0
              maximum: 10000
              description: intermediate
            rated:
              type: number
              minimum: 0
              maximum: 10000
              description: rated
          additionalProperties: false
          description: Maximum permissible absorbed power. Applies when `engine_approved`
            is True. Needed to submit.
        intake_depression_kpa:
          type: number
          minimum: 0.01
          maximum: 100
          description: Intake depression at rated speed and full load, in kPa. Annex
            II 1. Needed to submit.
        back_pressure_kpa:
          type: number
          minimum: 0.01
          maximum: 100
          description: Exhaust back pressure at rated speed and full load, in kPa.
            Annex II 2. Needed to submit.
        vehicle_equipment:
          type: array
          items:
            type: object
            properties:
              name:
                type: string
                maxLength: 300
                description: equipment
              idle:
                type: number
                minimum: 0
                maximum: 10000
                description: idle
              intermediate:
                type: number
                minimum: 0
                maximum: 10000
                description: intermediate
              rated:
                type: number
                minimum: 0
                maximum: 10000
                description: rated
            additionalProperties: false
          maxItems: 50
          description: Power absorbed by the engine-driven equipment. Annex II 3.
      additionalProperties: false
    WarnedTest:
      type: object
      properties:
        test:
          type: string
          format: uuid
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/TestWarning'
      required:
      - test
      - warnings
    WithdrawalRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 4000
        engine_code:
          type: string
          minLength: 1
          description: 'Stage V: the one type that ends. By default, all.'
        last_serial_number:
          type: string
          minLength: 1
          description: 'Stage V: of the last engine produced.'
        last_produced_on:
          type: string
          format: date
          description: A notice for one type needs both.
      required:
      - reason
  securitySchemes:
    token:
      type: http
      scheme: bearer
tags:
- name: organisations
  description: The directory of authorities and technical services.
- name: applications
  description: From the draft to the decision.
- name: tests
  description: Records, results and signatures.
- name: approvals
  description: The number, the mark, and all that follows the grant.
- name: documents
  description: Sealed forms and test reports.
- name: events
  description: What happened in your cases.
