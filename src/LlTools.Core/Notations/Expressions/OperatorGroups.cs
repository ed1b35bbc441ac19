using static LlTools.Notations.Expression;

namespace LlTools.Notations;

/// <summary>
/// Writes e ("+" | "-") e as a body for each operator, since declared precedence does not reach into a helper.
/// </summary>
internal static class OperatorGroups
{
    public static ExtendedRule Distribute(ExtendedRule rule, HashSet<string> operators) =>
        rule with
        {
            Alternatives =
            [
                .. rule.Alternatives.SelectMany(alternative =>
                    alternative.Prec is null
                        ? Bodies(rule.Name, alternative.Body, operators).Select(body => (body, alternative.Prec))
                        : [alternative]
                ),
            ],
        };

    private static IEnumerable<Expression> Bodies(string head, Expression body, HashSet<string> operators)
    {
        if (
            body is not Sequence { Parts: [Expression first, .., Expression last] parts } sequence
            || !(IsHead(first) || IsHead(last))
        )
        {
            return [body];
        }

        return parts.OfType<Choice>().Where(choice => choice.Options.Any(IsOperator)).ToList() is [Choice group]
            ? group.Options.Select(option =>
                sequence with
                {
                    Parts = [.. parts.Select(part => ReferenceEquals(part, group) ? option.LabelledAs(group) : part)],
                }
            )
            : [body];

        bool IsHead(Expression part) =>
            part is Reference { Target.Kind: ReferenceKind.Name } use && use.Target.Text == head;

        bool IsOperator(Expression part) => part is Reference use && operators.Contains(use.Target.Text);
    }
}
