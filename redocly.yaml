apis:
  registro:
    root: openapi/register.yaml
extends: [recommended-strict]
telemetry: off
rules:
  no-invalid-media-type-examples:
    severity: error
    # Treating every object as closed would refuse each schema that extends another with allOf.
    allowAdditionalProperties: true
