using UnityEngine;

namespace Cases.ROT2004_BranchesNoFix;

class InEachBranch
{
    void Sideways(Vector3 along, Vector3 answer)
    {
        if (along.x == 0) {|ROT2004:answer.Set(1, 0, 0)|};
        else if (along.y == 0) {|ROT2004:answer.Set(0, 1, 0)|};
        else {|ROT2004:answer.Set(along.y, -along.x, 0)|};
    }
}

class InEachSection
{
    void Side(int side, Vector3 answer)
    {
        switch (side)
        {
            case 0: {|ROT2004:answer.Set(1, 0, 0)|}; break;
            default: {|ROT2004:answer.Set(0, 1, 0)|}; break;
        }
    }
}

class QuietReadAfterTheBranches
{
    Vector3 Sideways(Vector3 along, Vector3 answer)
    {
        if (along.x == 0) answer.Set(1, 0, 0);
        else answer.Set(0, 1, 0);
        return answer;
    }
}

class QuietReadAfterGoto
{
    float Side(int side, Vector3 answer)
    {
        switch (side)
        {
            case 0: answer.Set(1, 0, 0); goto default;
            default: return answer.x;
        }
    }
}
