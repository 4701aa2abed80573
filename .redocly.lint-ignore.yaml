openapi/register.yaml:
  # It is there for generated clients, whose events it lets narrow by `type`.
  no-unused-components:
    - '#/components/schemas/WebhookEvent'
