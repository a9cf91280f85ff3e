using System.Text.RegularExpressions;
using EvacCluster.Plans.Dxf.Enclosure;

namespace EvacCluster.Plans.Dxf.Layers;

/// <summary>
/// What the names of layers and blocks suggest, in the words of the AIA's layer guidelines and of several languages.
/// </summary>
internal static partial class LayerNames
{
    // Each role's words. One that ends in * may be part of a longer word; the others must stand alone.
    private static readonly (LayerRole? Role, string[] Words)[] Vocabulary =
    [
        (null, Words(
            "anno* text* txt dim dims dimension* note* iden tag tags label* patt* hatch* schraff* grid* axis axes achse* bemass* "
            + "bemaß* beschrift* cota* defpoints title* border* viewport* foot* fndn found* fundament* stem roof* dach* "
            + "ceil* clng decke* demo* abbruch ovhd overhead head header* above hdln hidden sign signs signage light lights "
            + "lighting route* path paths beam* размер* 标注 文字")),
        (LayerRole.Exits, Words("exit* ausgang* ausgäng* sortie* salida* saída* saida* uscit* uitgang* wyjści* выход* 出口")),
        (LayerRole.Doors, Words(
            "door* dr opening* tür* tuer* tur turen öffnung* porte portes puerta* porta portas deur* dörr* dør* drzwi* dveř* "
            + "ajtó* kapı* двер* 门 門 ドア 扉 建具 문")),
        (LayerRole.Windows, Words(
            "window* win wdw wind glaz* glass* curt* cwmg fenster* fenêtre* fenetre* ventana* finestr* janela* raam ramen "
            + "fönster* vindu* okn* окн* окон* витраж* 窗 窓 창")),
        (LayerRole.Walls, Words(
            "wall* partition* col cols column* pillar* wand* wänd* waend* mauer* stütze* stuetze* mur murs muro muros muri "
            + "cloison* poteau* pared* tabiq* pilar* paret* pilastr* muur muren vägg* vegg* ścian* scian* stěn* zdi duvar* стен* "
            + "перегород* колонн* 墙 牆 壁 柱 벽")),
        (LayerRole.Furniture, Words(
            "furn* obstacle* case casework fixt* pfix sanr eqpm equip* seat* desk* table tables shelv* möbel* moebel* möbl* "
            + "einricht* sanit* mobil* meuble* mueble* arred* meubel* meble мебел* 家具 가구")),
        (LayerRole.Floor, Words("walkable*")),
        (LayerRole.Zones, Words("zone* zona* area areas room rooms space spaces raum* räume local locaux помещ* 房间")),
    ];

    /// <summary>A layer's name without those of the files that it was bound or referenced from.</summary>
    public static string Bare(string name) => Prefix().Replace(name, "");

    /// <summary>Whether the name says anything, and if so its role: none for notes, foundations, roofs and the like.</summary>
    public static bool Suggests(string name, out LayerRole? role)
    {
        var says = Speaker(name);
        var match = Array.Find(Vocabulary, entry => says(entry.Words));
        role = match.Role;
        return match.Words is not null;
    }

    /// <summary>Whether it is named for the hatching of walls, which mostly repeats their outlines.</summary>
    public static bool IsWallHatching(string name) => Speaker(name) is var says
        && says(Words("patt* hatch* schraff*")) && says(Array.Find(Vocabulary, entry => entry.Role == LayerRole.Walls).Words);

    public static SymbolHint HintOf(string name)
    {
        var says = Speaker(name);
        bool Names(LayerRole role) =>
            says([.. Array.Find(Vocabulary, entry => entry.Role == role).Words.Except(["opening*", "öffnung*"])]);
        return (Names(LayerRole.Doors), Names(LayerRole.Windows)) switch
        {
            (true, false) => SymbolHint.Door,
            (false, true) => SymbolHint.Window,
            _ => SymbolHint.None,
        };
    }

    private static string[] Words(string list) => list.Split(' ');

    // Chinese, Japanese and Korean put no blanks between words.
    private static Func<string[], bool> Speaker(string name)
    {
        var bare = Bare(name).ToLowerInvariant();
        var words = Word().Matches(Bare(name)).Select(word => word.Value.ToLowerInvariant()).ToHashSet();
        return known => Array.Exists(known, word =>
            word[^1] == '*' || word[0] >= '\u2E80' ? bare.Contains(word.TrimEnd('*'), StringComparison.Ordinal)
                : words.Contains(word));
    }

    [GeneratedRegex(@"^.*(\$[0-9]+\$|\|)(?=.)")]
    private static partial Regex Prefix();

    [GeneratedRegex(@"\p{Lu}?\p{Ll}+|\p{Lu}+(?!\p{Ll})")]
    private static partial Regex Word();
}
