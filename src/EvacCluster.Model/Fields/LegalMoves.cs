namespace EvacCluster.Model.Fields;

/// <summary>For each cell, a bit for each of the <see cref="Directions"/> in which the plan allows a move. Shared.</summary>
internal static class LegalMoves
{
    public static byte[] Of(Grid grid) => grid.Shared(nameof(LegalMoves), () =>
    {
        var moves = new byte[grid.CellCount];
        for (var cell = 0; cell < moves.Length; cell++)
        {
            for (var direction = 0; direction < Directions.All && !grid.Solid[cell]; direction++)
            {
                moves[cell] |= (byte)(grid.CanMove(cell, direction) ? 1 << direction : 0);
            }
        }

        return moves;
    });
}
